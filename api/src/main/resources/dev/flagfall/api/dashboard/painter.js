import { Roads } from "./roads.js";
import { Stamp } from "./stamp.js";
import { MAP_BACKGROUND, PASSENGERS, SPEED_BANDS, VEHICLES } from "./symbols.js";

const MAX_PIXEL_RATIO = 2;
const QUEUE_SIZES = [1, 1.25, 1.5, 1.8];
const MOST_ZONE_LABELS = 30;

/** Draws the map. Roads are drawn when the view changes, and symbols are stamped on a copy of them in each frame. */
export class Painter {
  #context;
  #camera;
  #roads = new Roads();
  /** For each zone, its index in SPEED_BANDS. Empty at constant speed. */
  #bands = [];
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
    this.#colorZones(glide?.frame.zones.percentOfFreeFlow ?? []);
    this.#view ??= this.#drawRoads();
    const { pixels, backdrop } = this.#view;
    pixels.set(backdrop);
    if (glide) {
      this.#cutStamps(glide.x.length);
      this.#stampQueues(glide.frame.waiting);
      this.#stampVehicles(glide);
    }
    this.#context.putImageData(this.#image, 0, 0);
    this.#labelZones(glide?.frame.zones.speed ?? []);
  }

  #colorZones(percentages) {
    const bands = percentages.map((percent) => SPEED_BANDS.findIndex((band) => percent >= band.from));
    if (bands.join() !== this.#bands.join()) {
      this.#bands = bands;
      this.viewChanged();
    }
  }

  #labelZones(speeds) {
    if (speeds.length > MOST_ZONE_LABELS || speeds.length !== this.#roads.zones.length) {
      return;
    }
    const { ratio, scale, left, top } = this.#view;
    const context = Object.assign(this.#context, {
      font: `600 ${12 * ratio}px system-ui, sans-serif`,
      textAlign: "center",
      textBaseline: "middle",
    });
    this.#roads.zones.forEach(({ name, node }, zone) => {
      const text = `${name} · ${speeds[zone]} km/h`;
      const [x, y] = [left + scale * this.#roads.x[node], top - scale * this.#roads.y[node]];
      const width = context.measureText(text).width + 8 * ratio;
      context.fillStyle = `${MAP_BACKGROUND}e0`;
      context.fillRect(x - width / 2, y - 9 * ratio, width, 18 * ratio);
      context.fillStyle = "white";
      context.fillText(text, x, y);
    });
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
    const { x, y, from, to, zone, typicalLink } = this.#roads;
    const paths = SPEED_BANDS.map(() => new Path2D());
    for (let link = 0; link < from.length; link++) {
      const [x1, y1] = [left + scale * x[from[link]], top - scale * y[from[link]]];
      const [x2, y2] = [left + scale * x[to[link]], top - scale * y[to[link]]];
      if (overlaps(x1, x2, width) && overlaps(y1, y2, height)) {
        const path = paths[this.#bands[zone[link]] ?? 0];
        path.moveTo(x1, y1);
        path.lineTo(x2, y2);
      }
    }
    // Roads as wide as their blocks fill a slow zone's ground.
    context.lineWidth = typicalLink * scale;
    for (let band = 1; band < paths.length; band++) {
      context.strokeStyle = SPEED_BANDS[band].ground;
      context.stroke(paths[band]);
    }
    // Lines of one pixel are far cheaper, and suit a view with many links.
    context.lineWidth = Math.min(Math.max(1, Math.floor(0.04 * typicalLink * scale)), 6 * ratio);
    paths.forEach((path, band) => {
      context.strokeStyle = SPEED_BANDS[band].road;
      context.stroke(path);
    });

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
