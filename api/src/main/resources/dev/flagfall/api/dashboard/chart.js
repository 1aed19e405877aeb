import { clockAxis, valueAxis, valueRange } from "./axes.js";
import { announce, byId, element, setText } from "./dom.js";
import { number } from "./format.js";
import { placeMarkers } from "./markers.js";
import uPlot from "./uplot/uPlot.esm.js";

const CURSOR_STEPS = 40;
const NO_CURSOR = { left: -10, top: -10 };

export function swatch(dashed, color = "") {
  const node = element("i", { class: dashed ? "swatch dashed" : "swatch" });
  node.style.color = color;
  return node;
}

/** One time chart and its legend. The lines of a second run are dashed. */
export class Chart {
  #spec;
  #runCount;
  #plot;
  #resizing;
  #readouts = [];
  #changes = [];

  /** `onPoint` gets the time under the cursor, or null. */
  constructor(parent, spec, runCount, onPoint) {
    this.#spec = spec;
    this.#runCount = runCount;
    const label = `Chart: ${spec.title}. Left and right arrows read its values through time.`;
    const frame = element("div", { class: "plot", tabindex: 0, role: "application", "aria-label": label });
    const title = element("h3", {}, spec.title, " ", element("span", { class: "quiet" }, spec.unit));
    const legend = element("ul", { class: "legend" }, ...spec.lines.map((line) => this.#legendEntry(line)));
    parent.append(element("div", { class: "chart card" }, title, legend, frame));

    const markers = element("div", { "aria-hidden": true });
    const hooks = {
      draw: [(plot) => placeMarkers(plot, markers, this.#changes)],
      setCursor: [(plot) => onPoint(plot.cursor.left >= 0 ? plot.posToVal(plot.cursor.left, "x") : null)],
    };
    this.#plot = new uPlot({ ...this.#options(), hooks }, [], frame);
    this.#plot.over.append(markers);
    this.#resizing = new ResizeObserver(() => this.#fit(frame));
    this.#resizing.observe(frame);
    frame.addEventListener("keydown", (event) => this.#moveCursor(event, legend));
    frame.addEventListener("blur", () => this.#plot.setCursor(NO_CURSOR, true, true));
  }

  destroy() {
    this.#resizing.disconnect();
    this.#plot.destroy();
  }

  /** Takes each run's samples, the range of time to show, and the changes to mark. */
  draw(runs, range, changes) {
    const tables = runs.slice(0, this.#runCount).map((samples) => this.#table(samples));
    this.#changes = changes;
    this.#plot.batch(() => {
      this.#plot.setData(uPlot.join(tables), false);
      this.#plot.setScale("x", range);
    });
  }

  /** Puts one sample of each run in the legend. A run may have none. */
  read(samples) {
    for (const { node, line, run } of this.#readouts) {
      setText(node, number(samples[run] && line.measure(samples[run]), this.#spec.digits));
    }
  }

  #table(samples) {
    const columns = this.#spec.lines.map((line) => samples.map(line.measure).map(gapIfUndefined));
    return [samples.map((sample) => sample.time), ...columns];
  }

  #legendEntry(line) {
    const readout = (run) => {
      const node = element("strong");
      this.#readouts.push({ node, line, run });
      return node;
    };
    const entry = element("li", {}, swatch(false, line.color), element("span", {}, line.label), readout(0));
    if (this.#runCount > 1) {
      entry.append(element("span", {}, "vs"), readout(1));
    }
    return entry;
  }

  #options() {
    const series = (look) => this.#spec.lines.map((line) => ({ stroke: line.color, points: { show: false }, ...look }));
    const overlaid =
      this.#runCount > 1 ? series({ width: 1.5, dash: [5 * devicePixelRatio, 4 * devicePixelRatio] }) : [];
    return {
      width: 300,
      height: 130,
      pxAlign: 0,
      padding: [20, 14, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false }, sync: { key: "time" }, bind: { dblclick() {} } },
      scales: { x: { time: false }, y: { range: valueRange } },
      axes: [clockAxis(), valueAxis()],
      series: [{}, ...series({ width: 2 }), ...overlaid],
    };
  }

  #fit({ clientWidth: width, clientHeight: height }) {
    if (width > 0) {
      this.#plot.setSize({ width, height });
    }
  }

  #moveCursor(event, legend) {
    const width = this.#plot.over.clientWidth;
    const from = this.#plot.cursor.left >= 0 ? this.#plot.cursor.left : width;
    const step = width / CURSOR_STEPS;
    const left = { ArrowLeft: from - step, ArrowRight: from + step, Home: 0, End: width }[event.key];
    if (left !== undefined) {
      event.preventDefault();
      this.#plot.setCursor({ left: Math.min(Math.max(left, 0), width), top: 1 }, true, true);
      announce(`${byId("reading-time").textContent}: ${legend.innerText}`);
    }
  }
}

function gapIfUndefined(value) {
  return Number.isFinite(value) ? value : null;
}
