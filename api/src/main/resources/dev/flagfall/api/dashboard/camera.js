const MARGIN_PX = 26;
const SMALLEST_VIEW_METERS = 200;

/** Which part of the network is in view. The network is in meters with y north, and the screen in CSS pixels. */
export class Camera {
  width = 1;
  height = 1;
  /** 1 fits the whole network. */
  zoom = 1;
  centerX = 0;
  centerY = 0;

  #bounds = { west: 0, east: 0, south: 0, north: 0 };
  #onMove;

  constructor(onMove) {
    this.#onMove = onMove;
  }

  /** Pixels in a meter. */
  get scale() {
    return this.#fittingScale * this.zoom;
  }

  get #fittingScale() {
    const { west, east, south, north } = this.#bounds;
    const fit = (pixels, meters) => Math.max(pixels - 2 * MARGIN_PX, 1) / Math.max(meters, SMALLEST_VIEW_METERS);
    return Math.min(fit(this.width, east - west), fit(this.height, north - south));
  }

  /** Keeps the view if the network has the same extent as the last, as when two runs share a city. */
  cover({ x, y }) {
    const least = (values) => values.reduce((a, b) => Math.min(a, b));
    const most = (values) => values.reduce((a, b) => Math.max(a, b));
    const bounds = { west: least(x), east: most(x), south: least(y), north: most(y) };
    if (JSON.stringify(bounds) !== JSON.stringify(this.#bounds)) {
      this.#bounds = bounds;
      this.zoom = 1;
    }
    this.#settle();
  }

  resize(width, height) {
    this.width = width;
    this.height = height;
    this.#settle();
  }

  fit() {
    this.zoom = 1;
    this.#settle();
  }

  pan(right, down) {
    this.centerX -= right / this.scale;
    this.centerY += down / this.scale;
    this.#settle();
  }

  /** The place at the given pixel stays where it is. */
  zoomBy(factor, left = this.width / 2, top = this.height / 2) {
    const before = this.scale;
    const closest = Math.min(this.width, this.height) / SMALLEST_VIEW_METERS / this.#fittingScale;
    this.zoom = Math.max(1, Math.min(this.zoom * factor, closest));
    const shift = 1 / before - 1 / this.scale;
    this.centerX += (left - this.width / 2) * shift;
    this.centerY -= (top - this.height / 2) * shift;
    this.#settle();
  }

  /** Keeps the network in view, and centered when all of it fits. */
  #settle() {
    const { west, east, south, north } = this.#bounds;
    const within = (center, low, high) => {
      const inset = (high - low) / 2 / this.zoom ** 2;
      return Math.min(Math.max(center, low + inset), high - inset);
    };
    this.centerX = within(this.centerX, west, east);
    this.centerY = within(this.centerY, south, north);
    this.#onMove();
  }
}
