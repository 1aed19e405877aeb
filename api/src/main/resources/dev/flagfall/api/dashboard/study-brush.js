import { svg } from "./dom.js";
import { pointerIn } from "./graph.js";

const STEPS = 40;
const LEAST_DRAG = 4;
const ENDS = ["low", "high"];

/** Such as "28.9 or less", or nothing for a range with no ends. */
export function describeRange(quantity, { low, high }) {
  if (low === -Infinity && high === Infinity) {
    return "";
  }
  if (quantity.choices) {
    return quantity.choices.filter((_, index) => index >= low && index <= high).join(", ") || "none";
  }
  const from = quantity.text(quantity.whole ? Math.ceil(low) : low);
  const to = quantity.text(quantity.whole ? Math.floor(high) : high);
  if (low === -Infinity) {
    return `${to} or less`;
  }
  return high === Infinity ? `${from} or more` : `${from} to ${to}`;
}

/** The range that is kept on one level axis. Drag along it, drag an end, or move an end with the arrow keys. */
export class Brush {
  #quantity;
  #scale;
  #filter;
  #bar = svg("rect", { class: "brush-bar", y: -7, height: 14 });
  #handles;

  constructor(quantity, scale, filter) {
    this.#quantity = quantity;
    this.#scale = scale;
    this.#filter = filter;
    this.#handles = ENDS.map((end) => this.#handle(end));
    const [x, width] = [Math.min(scale.start, scale.end), Math.abs(scale.end - scale.start)];
    const track = svg("rect", { class: "brush-track", x, width, y: -18, height: 40 });
    this.#onDrag(track, (from, to) => {
      const [low, high] = [scale.valueAt(from), scale.valueAt(to)].sort((a, b) => a - b);
      this.#limit(Math.abs(to - from) < LEAST_DRAG ? { low: -Infinity, high: Infinity } : { low, high });
    });
    const inOrder = scale.start < scale.end ? this.#handles : this.#handles.toReversed();
    this.node = svg("g", { "data-key": quantity.key }, this.#bar, track, ...inOrder);
  }

  draw() {
    const range = this.#filter.rangeOf(this.#quantity);
    const text = describeRange(this.#quantity, range);
    const [from, to] = ENDS.map((end, index) => {
      const value = this.#within(range[end]);
      this.#handles[index].setAttribute("transform", `translate(${this.#scale.at(value)} 0)`);
      this.#handles[index].setAttribute("aria-valuenow", value);
      this.#handles[index].setAttribute("aria-valuetext", text || "no limit");
      return this.#scale.at(value);
    });
    this.#bar.setAttribute("x", Math.min(from, to));
    this.#bar.setAttribute("width", text ? Math.abs(to - from) : 0);
  }

  #within(value) {
    return Math.min(Math.max(value, this.#scale.low), this.#scale.high);
  }

  /** An end at the end of the axis is open, so that it keeps what a running study finds beyond. */
  #limit({ low, high }) {
    const slack = 1e-6 * (this.#scale.high - this.#scale.low);
    this.#filter.limit(this.#quantity, {
      low: low <= this.#scale.low + slack ? -Infinity : low,
      high: high >= this.#scale.high - slack ? Infinity : high,
    });
  }

  #move(end, value) {
    const { low, high } = this.#filter.rangeOf(this.#quantity);
    const to = this.#within(value);
    this.#limit(end === "low" ? { low: Math.min(to, high), high } : { low, high: Math.max(to, low) });
  }

  #handle(end) {
    const scale = this.#scale;
    const attributes = {
      class: "brush-handle",
      role: "slider",
      tabindex: 0,
      "data-end": end,
      "aria-label": `${this.#quantity.label}, ${end === "low" ? "at least" : "at most"}`,
      "aria-valuemin": scale.low,
      "aria-valuemax": scale.high,
    };
    const reach = svg("rect", { x: -12, y: -16, width: 24, height: 32 });
    const handle = svg("g", attributes, reach, svg("rect", { x: -3.5, y: -9, width: 7, height: 18, rx: 3 }));
    this.#onDrag(handle, (from, to) => from !== to && this.#move(end, scale.valueAt(to)));
    handle.addEventListener("keydown", (event) => {
      const now = this.#within(this.#filter.rangeOf(this.#quantity)[end]);
      const step = Math.max((scale.high - scale.low) / STEPS, this.#quantity.whole ? 1 : 0);
      const right = scale.start < scale.end ? step : -step;
      const value = {
        ArrowLeft: now - right,
        ArrowRight: now + right,
        ArrowDown: now - step,
        ArrowUp: now + step,
        PageDown: now - 5 * step,
        PageUp: now + 5 * step,
        Home: scale.low,
        End: scale.high,
        Escape: scale[end],
      }[event.key];
      if (value !== undefined) {
        event.preventDefault();
        this.#move(end, value);
      }
    });
    return handle;
  }

  /** A finger that scrolls the page cancels its pointer before it has dragged, and so changes nothing. */
  #onDrag(node, onDrag) {
    const xOf = (event) => pointerIn(node.ownerSVGElement, event).x;
    let from = 0;
    node.addEventListener("pointerdown", (event) => {
      from = xOf(event);
      node.setPointerCapture(event.pointerId);
    });
    node.addEventListener("pointermove", (event) => {
      if (node.hasPointerCapture(event.pointerId) && Math.abs(xOf(event) - from) >= LEAST_DRAG) {
        onDrag(from, xOf(event));
      }
    });
    node.addEventListener("pointerup", (event) => node.hasPointerCapture(event.pointerId) && onDrag(from, xOf(event)));
  }
}
