import { Stamp } from "./stamp.js";
import { MAP_BACKGROUND, PASSENGERS, VEHICLES } from "./symbols.js";

export const NO_ROADS = { x: [], y: [], from: [], to: [] };

const ROAD_COLOR = "#3b506e";
const MAX_PIXEL_RATIO = 2;
const QUEUE_SIZES = [1, 1.3, 1.6, 1.9];

// Vehicles at one spot would hide each other, so each keeps its own offset, of up to this share of a typical link.
const SPREAD = 0.09;
const OFFSETS = Array.from({ length: 64 }, (_, index) => {
  const radius = Math.sqrt((index + 0.5) / 64);
  const goldenAngle = 2.39996;
  return { x: radius * Math.cos(index * goldenAngle), y: radius * Math.sin(index * goldenAngle) };
});

/** Draws the map. Roads are drawn when the view changes, and symbols are stamped on a copy of them in each frame. */
export class Painter {
  #context;
  #camera;
  #network = NO_ROADS;
  #typicalLink = 0;
  #roadMeters = 0;
  #view = null;
  #stamps = null;

  constructor(canvas, camera) {
    this.#context = canvas.getContext("2d", { alpha: false, willReadFrequently: true });
    this.#camera = camera;
  }

  setNetwork(network) {
    const { x, y, from, to } = network;
    const lengths = Float64Array.from(from, (a, link) => Math.hypot(x[a] - x[to[link]], y[a] - y[to[link]])).sort();
    this.#network = network;
    this.#typicalLink = lengths[lengths.length >> 1] ?? 0;
    this.#roadMeters = lengths.reduce((sum, length) => sum + length, 0);
    this.viewChanged();
  }

  viewChanged() {
    this.#view = null;
  }

  /** Without a glide, draws only the roads. */
  paint(glide) {
    this.#view ??= this.#drawRoads();
    const { image, pixels, roads } = this.#view;
    pixels.set(roads);
    if (glide) {
      this.#cutStamps(glide.x.length);
      this.#stampVehicles(glide);
      this.#stampQueues(glide.frame.waiting);
    }
    this.#context.putImageData(image, 0, 0);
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

    Object.assign(context.canvas, { width, height });
    context.fillStyle = MAP_BACKGROUND;
    context.fillRect(0, 0, width, height);
    context.strokeStyle = ROAD_COLOR;
    // Lines of one pixel are far cheaper, and suit a view with many links.
    context.lineWidth = Math.min(Math.max(1, Math.floor(0.04 * this.#typicalLink * scale)), 6 * ratio);
    const { x, y, from, to } = this.#network;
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

    const image = context.getImageData(0, 0, width, height);
    const pixels = new Int32Array(image.data.buffer);
    return { image, pixels, roads: pixels.slice(), width, height, ratio, scale, left, top };
  }

  /** Symbols grow with the length of road that each vehicle has to itself on the screen. */
  #cutStamps(vehicles) {
    const { width, ratio } = this.#view;
    const roadEach = (this.#roadMeters * this.#camera.scale) / Math.max(vehicles, 1);
    const radius = Math.round(2 * ratio * Math.min(Math.max(0.9 * Math.sqrt(roadEach), 1.5), 6)) / 2;
    if (this.#stamps?.radius !== radius || this.#stamps.width !== width) {
      this.#stamps = {
        radius,
        width,
        vehicles: VEHICLES.map((symbol) => new Stamp(symbol, radius, width)),
        queues: QUEUE_SIZES.map((size) => new Stamp(PASSENGERS, 1.2 * size * radius, width)),
      };
    }
  }

  #stampVehicles({ x, y, frame }) {
    const { pixels, width, height, scale, left, top, ratio } = this.#view;
    const spread = Math.min(SPREAD * this.#typicalLink * scale, 10 * ratio);
    const stamps = this.#stamps.vehicles;
    for (let i = 0; i < x.length; i++) {
      const offset = OFFSETS[frame.id[i] % OFFSETS.length];
      const column = left + scale * x[i] + spread * offset.x;
      const row = top - scale * y[i] + spread * offset.y;
      stamps[frame.state[i]].press(pixels, width, height, column, row);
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
