import { svg } from "./dom.js";
import { graph } from "./graph.js";
import { legend, lineSample, markSample, marks, trace } from "./marks.js";
import { amount, margin } from "./quantities.js";

/** As many as graphs.css has colors and dashes for. */
const SHAPES = ["dot", "box", "peak", "kite", "wedge", "ring"];
export const MOST_LINES = SHAPES.length;
const MOST_DOTS = 25;

const toned = (index, ...nodes) => svg("g", { class: `tone-${index}` }, ...nodes);

/** One piece between each two neighbors, so that a gap stays open. */
function bandOf(points, across, up) {
  const corner = (point, side) => `${across.at(point.x)} ${up.at(point.y + side * point.margin)}`;
  const pieces = points.slice(1).map((to, index) => {
    const from = points[index];
    const isDefined = Number.isFinite(from.y + from.margin + to.y + to.margin);
    return isDefined ? `M${corner(from, 1)}L${corner(to, 1)}L${corner(to, -1)}L${corner(from, -1)}z` : "";
  });
  return svg("path", { class: "graph-band", d: pieces.join("") });
}

function whiskersOf(points, across, up) {
  const bars = points
    .filter((point) => Number.isFinite(point.y + point.margin))
    .map(({ x, y, margin }) => `M${across.at(x)} ${up.at(y + margin)}V${up.at(y - margin)}`);
  return svg("path", { class: "graph-whisker", d: bars.join("") });
}

export function legendOfLines(lines, dots = true) {
  const sample = (index) => toned(index, lineSample("graph-line"), dots && markSample(SHAPES[index]));
  return legend(lines.map(({ label }, index) => [label, sample(index)]));
}

/**
 * Each line is `{label, points}`, and each point `{x, y, margin}`. Choices are not joined, since nothing lies between
 * them. `also` has more values for the upright axis to hold, and `under(across, up)` gives nodes to draw first.
 */
export function lineGraph({ x, y, lines, dots = true, also = [], under = () => [], ...rest }) {
  const all = lines.flatMap((line) => line.points);
  const draw = (across, up) => {
    const spots = [];
    const nodes = lines.map(({ label, points }, index) => {
      const shift = x.choices ? (0.5 * (index - (lines.length - 1) / 2)) / lines.length : 0;
      const placed = points.map((point) => ({ ...point, x: point.x + shift }));
      const places = placed.map((point) => [across.at(point.x), up.at(point.y)]);
      points.forEach((point, at) => {
        const figure = `${amount(y, point.y)} ${margin(y, point.margin, point.y)}`;
        const tell = () => [label, figure, `${x.label}: ${amount(x, point.x)}`].filter(Boolean).join("\n");
        spots.push({ x: places[at][0], y: places[at][1], tell });
      });
      if (x.choices) {
        return toned(index, whiskersOf(placed, across, up), marks(SHAPES[index], places));
      }
      const isAlone = (_, at) => !Number.isFinite(points[at - 1]?.y) && !Number.isFinite(points[at + 1]?.y);
      const dotted = dots && points.length <= MOST_DOTS ? places : places.filter(isAlone);
      const intervals = [bandOf(points, across, up), whiskersOf(points.filter(isAlone), across, up)];
      return toned(index, ...intervals, trace("graph-line", places), marks(SHAPES[index], dotted));
    });
    return { nodes: [...under(across, up), ...nodes], spots };
  };
  const ys = all.flatMap((point) => [point.y, point.y - point.margin, point.y + point.margin]).concat(also);
  return graph({ x, y, xs: all.map((point) => point.x), ys, draw, ...rest }).node;
}
