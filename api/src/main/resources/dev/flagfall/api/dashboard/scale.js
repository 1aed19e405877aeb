import { decimals } from "./quantities.js";

const PADDING = 0.05;
const LETTER = 7;
const SHORT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 8 });

/** The lowest and highest of the defined values, or [Infinity, -Infinity]. */
export function extent(values) {
  const defined = values.filter(Number.isFinite);
  return [defined.reduce((a, b) => Math.min(a, b), Infinity), defined.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** At most `most` of the items, evenly spaced, with the first and the last. */
export function thinned(items, most) {
  const step = (items.length - 1) / Math.max(1, most - 1);
  return items.length <= most ? items : Array.from({ length: most }, (_, index) => items[Math.round(index * step)]);
}

function domainOf({ choices, fromZero }, values) {
  if (choices) {
    return [-0.5, choices.length - 0.5];
  }
  const [low, high] = extent(fromZero ? [0, ...values] : values);
  if (low > high) {
    return [0, 1];
  }
  const isFlat = high - low <= 1e-9 * Math.abs(high);
  const padding = isFlat ? PADDING * Math.abs(high) || 1 : PADDING * (high - low);
  return [fromZero && low === 0 ? 0 : low - padding, high + padding];
}

function choiceTicks(choices, length, room) {
  const all = choices.map((label, value) => ({ label, value }));
  const shown = all.filter(({ value }) => value % Math.ceil((choices.length * room) / length / 1.6) === 0);
  const letters = Math.max(3, Math.floor(length / shown.length / LETTER));
  return shown.map(({ label, value }) => ({
    value,
    label: label.length > letters ? `${label.slice(0, letters - 1)}…` : label,
  }));
}

function numberTicks(low, high, count, whole) {
  const rough = Math.max((high - low) / Math.max(count, 2.5), whole ? 1 : 0);
  const power = Math.floor(Math.log10(rough));
  const steps = [10, 5, 2, 1].map((first) => first * 10 ** power);
  const fits = (size) => Math.floor(high / size) > Math.ceil(low / size);
  const step = steps.findLast((size) => fits(size) && size >= 0.8 * rough) ?? steps.find(fits) ?? steps.at(-1);
  const digits = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const isLarge = step >= 500 && Math.max(-low, high) >= 1e4;
  const ticks = [];
  for (let index = Math.ceil(low / step); index * step <= high; index++) {
    const value = index * step + 0;
    ticks.push({ value, label: isLarge ? SHORT.format(value).replace("-", "−") : decimals(value, digits) });
  }
  return ticks;
}

/** Places a quantity's values between two pixels, with a tick about every `room` pixels. */
export function scaleOf(quantity, values, start, end, room) {
  const [low, high] = domainOf(quantity, values);
  const length = Math.max(1, Math.abs(end - start));
  return {
    low,
    high,
    start,
    end,
    at: (value) => Math.round(10 * (start + ((value - low) / (high - low)) * (end - start))) / 10,
    valueAt: (pixel) => low + ((pixel - start) / (end - start)) * (high - low),
    ticks: quantity.choices
      ? choiceTicks(quantity.choices, length, room)
      : numberTicks(low, high, length / room, quantity.whole),
  };
}

export function widthOfLabels(ticks) {
  return LETTER * Math.max(2, ...ticks.map(({ label }) => label.length));
}
