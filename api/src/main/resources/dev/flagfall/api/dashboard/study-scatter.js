import { element, svg } from "./dom.js";
import { graph } from "./graph.js";
import { marks } from "./marks.js";
import { amount, titleOf } from "./quantities.js";

export function shapeOf(study, point) {
  if (!point.feasible) {
    return "cross";
  }
  return study.isOnFront(point) || study.objectives.length === 1 ? "dot" : "ring";
}

/** Each two objectives, or a lone objective against each variable. */
function pairsOf({ objectives, variables }) {
  return objectives.length === 1
    ? variables.map((variable) => [variable, objectives[0]])
    : objectives.flatMap((x, index) => objectives.slice(index + 1).map((y) => [x, y]));
}

/** The part of the plot that is better than today on its objectives. */
function betterCorner(x, y, across, up, today) {
  const edge = ({ goal }, scale) => (goal === "min" ? scale.start : scale.end);
  const [left, top] = [x.goal ? across.at(x.of(today)) : across.start, up.at(y.of(today))];
  const d = Number.isFinite(left + top) ? `M${left} ${top}H${edge(x, across)}V${edge(y, up)}H${left}z` : "";
  return svg("path", { class: "better-corner", d });
}

function withDirection(quantity, arrows) {
  const hint = quantity.goal ? ` ${arrows[quantity.goal]}\u00a0better` : "";
  return element("span", {}, titleOf(quantity), element("span", { class: "quiet" }, hint));
}

export function scatterPlots(study, points, filter) {
  const { today, choice } = study;
  const everything = [...points, today, choice];
  let shown = { kept: [], dropped: [] };

  const plotOf = ([x, y]) => {
    const draw = (across, up) => {
      const placeOf = (point) => [across.at(x.of(point)), up.at(y.of(point))];
      const spotOf = (point, name) => ({
        x: across.at(x.of(point)),
        y: up.at(y.of(point)),
        tell: () => {
          const figures = [y, x].map((by) => `${by.label}: ${amount(by, by.of(point))}`);
          return [name ?? `Policy ${point.number}`, ...figures].join("\n");
        },
        pick: () => point.number && filter.pick(point),
      });
      const kept = (shape) => marks(shape, shown.kept.filter((point) => shapeOf(study, point) === shape).map(placeOf));
      const nodes = [
        betterCorner(x, y, across, up, today),
        marks("speck", shown.dropped.map(placeOf)),
        ...["cross", "ring", "dot"].map(kept),
        marks("today", [placeOf(today)]),
        marks("star", [placeOf(choice)]),
        marks("picked", [placeOf(shown.picked)]),
      ];
      const spots = [spotOf(today, "Today"), spotOf(choice, study.choiceLabel), ...shown.kept.map((at) => spotOf(at))];
      return { nodes, spots };
    };
    const title = withDirection(y, { min: "↓", max: "↑" });
    const foot = withDirection(x, { min: "←", max: "→" });
    return graph({ x, y, xs: everything.map(x.of), ys: everything.map(y.of), draw, title, foot, height });
  };

  const pairs = pairsOf(study);
  const height = pairs.length === 1 ? 320 : 180;
  const plots = pairs.map(plotOf);
  return {
    node: element("div", { class: "scatters" }, ...plots.map((plot) => plot.node)),
    draw(selection) {
      shown = selection;
      for (const plot of plots) {
        plot.redraw();
      }
    },
  };
}
