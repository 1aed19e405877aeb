import { Roads } from "./roads.js";
import { Stamp } from "./stamp.js";
import { MAP_BACKGROUND, PASSENGERS, VEHICLES } from "./symbols.js";

const ROAD_COLOR = "#3b506e";
const MAX_PIXEL_RATIO = 2;
const QUEUE_SIZES = [1, 1.25, 1.5, 1.8];

/** Draws the map. Roads are drawn when the view changes, and symbols are stamped on a copy of them in each frame. */
export class Painter {
  #context;
  #camera;
  #roads = new Roads();
  #image = null;
  #view = null;
  #stamps = null;

  constructor(canvas, camera) {
    this.#context = canvas.getContext("2d", { alpha: false, willReadFrequently: true });
    this.#camera = camera;
  }

  setRoads(roads) {
    this.#roads = roads;
    this.viewChanged();
  }

  viewChanged() {
    this.#view = null;
  }

  /** Without a glide, draws only the roads. */
  paint(glide) {
    this.#view ??= this.#drawRoads();
    const { pixels, backdrop } = this.#view;
    pixels.set(backdrop);
    if (glide) {
      this.#cutStamps(glide.x.length);
      this.#stampQueues(glide.frame.waiting);
      this.#stampVehicles(glide);
    }
    this.#context.putImageData(this.#image, 0, 0);
  }

  /** A place is at device pixel (left + scale * x, top - scale * y). */
  #drawRoads() {
    const context = this.#context;
    const camera = this.#camera;
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    const width = Math.ceil(camera.width * ratio);
    const height = Math.ceil(camera.height * ratio);
    const scale = camera.scale * ratio;
    const left = width / 2 - scale * camera.centerX;
    const top = height / 2 + scale * camera.centerY;

    if (this.#image?.width !== width || this.#image.height !== height) {
      Object.assign(context.canvas, { width, height });
      this.#image = new ImageData(width, height);
    }
    context.fillStyle = MAP_BACKGROUND;
    context.fillRect(0, 0, width, height);
    context.strokeStyle = ROAD_COLOR;
    // Lines of one pixel are far cheaper, and suit a view with many links.
    context.lineWidth = Math.min(Math.max(1, Math.floor(0.04 * this.#roads.typicalLink * scale)), 6 * ratio);
    const { x, y, from, to } = this.#roads;
    context.beginPath();
    for (let link = 0; link < from.length; link++) {
      const [x1, y1] = [left + scale * x[from[link]], top - scale * y[from[link]]];
      const [x2, y2] = [left + scale * x[to[link]], top - scale * y[to[link]]];
      if (overlaps(x1, x2, width) && overlaps(y1, y2, height)) {
        context.moveTo(x1, y1);
        context.lineTo(x2, y2);
      }
    }
    context.stroke();

    const backdrop = new Int32Array(context.getImageData(0, 0, width, height).data.buffer);
    const pixels = new Int32Array(this.#image.data.buffer);
    return { pixels, backdrop, width, height, ratio, scale, left, top };
  }

  /** Symbols grow with the length of road that each vehicle has to itself on the screen, within a link. */
  #cutStamps(vehicles) {
    const { width, ratio } = this.#view;
    const roadEach = (this.#roads.totalLength * this.#camera.scale) / Math.max(vehicles, 1);
    const room = Math.min(0.8 * Math.sqrt(roadEach), 0.4 * this.#roads.typicalLink * this.#camera.scale);
    const radius = Math.round(2 * ratio * Math.min(Math.max(room, 2), 6)) / 2;
    if (this.#stamps?.radius !== radius || this.#stamps.width !== width) {
      this.#stamps = {
        radius,
        width,
        vehicles: VEHICLES.map((symbol) => new Stamp(symbol, radius, width)),
        queues: QUEUE_SIZES.map((size) => new Stamp(PASSENGERS, size * radius, width)),
      };
    }
  }

  #stampVehicles({ x, y, frame }) {
    const { pixels, width, height, scale, left, top } = this.#view;
    const stamps = this.#stamps.vehicles;
    for (let i = 0; i < x.length; i++) {
      stamps[frame.state[i]].press(pixels, width, height, left + scale * x[i], top - scale * y[i]);
    }
  }

  /** The symbol grows at 3, 9 and 27 passengers. */
  #stampQueues({ x, y, count }) {
    const { pixels, width, height, scale, left, top } = this.#view;
    for (let i = 0; i < x.length; i++) {
      const size = Number(count[i] >= 3) + Number(count[i] >= 9) + Number(count[i] >= 27);
      this.#stamps.queues[size].press(pixels, width, height, left + scale * x[i], top - scale * y[i]);
    }
  }
}

function overlaps(a, b, size) {
  return Math.max(a, b) >= 0 && Math.min(a, b) <= size;
}
