import { element, setOptions } from "../dashboard/dom.js";
import { legendOfLines, lineGraph, MOST_LINES } from "../dashboard/line-graph.js";
import { amount } from "../dashboard/quantities.js";
import { thinned } from "../dashboard/scale.js";
import { grid, note } from "./parts.js";

export function valuesOf(variable, points) {
  return [...new Set(points.map(variable.of))].filter(Number.isFinite).sort((a, b) => a - b);
}

export function curveOf(points, x, y) {
  const curve = points.map((point) => ({ x: x.of(point), y: y.of(point), margin: y.marginOf(point) }));
  return curve.filter((point) => Number.isFinite(point.x)).sort((a, b) => a.x - b.x);
}

/** Takes [value, label] pairs. */
export function chooser(label, options, selected, onChoose) {
  const select = element("select");
  setOptions(select, options, selected);
  select.addEventListener("change", () => onChoose(select.value));
  return element("label", { class: "chooser" }, element("span", { class: "quiet" }, label), select);
}

/** KPIs along one key, with a line for each value of a second. The reader holds any further keys at a value. */
export class SweepCharts {
  #controls = element("div", { class: "choosers" });
  #charts = element("div");
  node = element("div", {}, this.#controls, this.#charts);
  #points;
  #order;
  #held;
  #kpis = [];

  constructor(variables, points) {
    this.#points = points;
    this.#order = [...variables];
    this.#held = new Map(variables.map((variable) => [variable, valuesOf(variable, points)[0]]));
    this.#drawControls();
  }

  show(kpis) {
    this.#kpis = kpis;
    const [x, second, ...rest] = this.#order;
    const slice = this.#points.filter((point) => rest.every((by) => by.of(point) === this.#held.get(by)));
    const values = second ? valuesOf(second, slice) : [];
    const groups = second
      ? thinned(values, MOST_LINES).map((value) => ({
          label: `${second.label} ${amount(second, value)}`,
          points: slice.filter((point) => second.of(point) === value),
        }))
      : [{ points: slice }];
    const graphs = kpis.map((y) => {
      const lines = groups.map(({ label, points }) => ({ label, points: curveOf(points, x, y) }));
      return lineGraph({ x, y, lines });
    });
    this.#charts.replaceChildren(
      second ? legendOfLines(groups) : "",
      values.length > MOST_LINES ? note(`${MOST_LINES} of ${values.length} lines are drawn. The table has all.`) : "",
      grid("wide", graphs),
    );
  }

  #drawControls() {
    const order = this.#order;
    const role = (label, place) => {
      const options = order.map(({ key, label }) => [key, label]).sort();
      return chooser(label, options, order[place].key, (key) => {
        const other = order.findIndex((variable) => variable.key === key);
        [order[place], order[other]] = [order[other], order[place]];
        this.#drawControls();
        this.#controls.querySelectorAll("select")[place].focus();
        this.show(this.#kpis);
      });
    };
    const hold = (variable) => {
      const options = valuesOf(variable, this.#points).map((value) => [value, amount(variable, value)]);
      return chooser(`${variable.label} held at`, options, this.#held.get(variable), (value) => {
        this.#held.set(variable, Number(value));
        this.show(this.#kpis);
      });
    };
    const roles = order.length > 1 ? [role("Along", 0), role("A line for each", 1)] : [];
    this.#controls.replaceChildren(...roles, ...order.slice(2).map(hold));
  }
}
