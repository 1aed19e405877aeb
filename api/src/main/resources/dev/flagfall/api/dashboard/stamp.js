import { drawSymbol } from "./symbols.js";

const OPAQUE = 0xff000000;
const RED_AND_BLUE = 0x00ff00ff;
const GREEN = 0x0000ff00;

/**
 * A symbol that is blended straight into an image's pixels. For thousands of small symbols this is several times
 * faster than canvas paths or drawImage, and it does not depend on a graphics card.
 */
export class Stamp {
  #reach;
  #offsets;
  #colors;

  /** The radius and the image's width are in device pixels. */
  constructor(symbol, radius, imageWidth) {
    const canvas = drawSymbol(symbol, radius);
    const size = canvas.width;
    const pixels = new Uint32Array(canvas.getContext("2d").getImageData(0, 0, size, size).data.buffer);
    const inked = [...pixels.keys()].filter((index) => pixels[index] >>> 24 > 8);
    const reach = (size - 1) / 2;
    this.#reach = reach;
    this.#offsets = Int32Array.from(inked, (i) => (Math.floor(i / size) - reach) * imageWidth + (i % size) - reach);
    this.#colors = Int32Array.from(inked, (i) => pixels[i]);
  }

  /** `pixels` has one little-endian RGBA word for each pixel. A symbol that would cross the edge is left out. */
  press(pixels, width, height, x, y) {
    const reach = this.#reach;
    if (x < reach || y < reach || x >= width - reach || y >= height - reach) {
      return;
    }
    const center = (y | 0) * width + (x | 0);
    const offsets = this.#offsets;
    const colors = this.#colors;
    for (let i = 0; i < offsets.length; i++) {
      const at = center + offsets[i];
      pixels[at] = blend(colors[i], pixels[at]);
    }
  }
}

/** Red and blue are 16 bits apart, so one multiplication scales both. */
function blend(over, under) {
  const weight = (over >>> 24) + 1;
  const rest = 256 - weight;
  const redAndBlue = Math.imul(over & RED_AND_BLUE, weight) + Math.imul(under & RED_AND_BLUE, rest);
  const green = Math.imul(over & GREEN, weight) + Math.imul(under & GREEN, rest);
  return OPAQUE | ((redAndBlue >>> 8) & RED_AND_BLUE) | ((green >>> 8) & GREEN);
}
