import { element, setMessage, setText, svg } from "./dom.js";
import { number } from "./format.js";
import { canvasOf } from "./graph.js";
import { marks, trace } from "./marks.js";
import { scaleOf, thinned } from "./scale.js";
import { Brush, describeRange } from "./study-brush.js";

const ROW = 64;
const SIDE = 16;
const MOST_LINES = 300;

const levelOf = (index) => ROW * index + ROW / 2 - 6;

function axisOf(scale, brush, index) {
  const ticks = scale.ticks.flatMap(({ value, label }) => [
    svg("path", { d: `M${scale.at(value)} 0v5` }),
    svg("text", { x: scale.at(value), y: 20, "text-anchor": "middle" }, label),
  ]);
  const axis = svg("g", { class: "parallel-axis" }, svg("path", { d: `M${scale.start} 0H${scale.end}` }), ...ticks);
  return svg("g", { transform: `translate(0 ${levelOf(index)})` }, axis, brush.node);
}

/** Parallel coordinates. The axes lie level, one below another, so that any number of them fit a narrow page. */
export function parallelCoordinates(study, points, filter) {
  const quantities = [...study.outcomes, ...study.variables];
  const [lines, symbols] = [svg("g"), svg("g", { class: "parallel-symbols" })];
  const readouts = quantities.map(() => element("span", { class: "parallel-range" }));
  const note = element("p", { class: "quiet", hidden: "" });
  let scales = [];
  let brushes = [];
  let shown = { kept: [], dropped: [] };

  const placesOf = (point) => scales.map((scale, index) => [scale.at(quantities[index].of(point)), levelOf(index)]);
  const draw = (selection) => {
    shown = selection;
    const { kept, dropped, picked } = selection;
    const special = [
      ["today", study.today],
      ["star", study.choice],
      ["picked", picked],
    ].filter(([, point]) => point);
    const traces = (kind, all, most) => thinned(all, most).map((point) => trace(kind, placesOf(point)));
    lines.style.setProperty("--strength", Math.max(0.14, Math.min(0.8, 2.6 / Math.sqrt(kept.length))));
    lines.replaceChildren(
      ...traces("line-dropped", dropped, MOST_LINES / 3),
      ...traces("line-kept", kept, MOST_LINES),
      ...special.map(([shape, point]) => trace(`line-${shape}`, placesOf(point))),
    );
    symbols.replaceChildren(...special.map(([shape, point]) => marks(shape, placesOf(point))));
    brushes.forEach((brush, index) => {
      brush.draw();
      setText(readouts[index], describeRange(quantities[index], filter.rangeOf(quantities[index])));
    });
    const sample = `The lines are a sample of ${MOST_LINES}. Filters apply to all ${number(points.length)} policies.`;
    setMessage(note, kept.length > MOST_LINES ? sample : null);
  };

  const { node } = canvasOf(
    ROW * quantities.length,
    { role: "group", "aria-label": "Parallel coordinates" },
    (width) => {
      scales = quantities.map((quantity) => {
        const values = [...points, study.today, study.choice].map(quantity.of).concat(quantity.span ?? []);
        const ends = quantity.goal === "min" ? [width - SIDE, SIDE] : [SIDE, width - SIDE];
        return scaleOf(quantity, values, ...ends, 62);
      });
      brushes = quantities.map((quantity, index) => new Brush(quantity, scales[index], filter));
      draw(shown);
      return [lines, ...scales.map((scale, index) => axisOf(scale, brushes[index], index)), symbols];
    },
  );

  const labels = quantities.map(({ key, label, unit, goal }, index) => {
    const hint = element("span", { class: "quiet" }, [unit, goal && "better\u00a0→"].filter(Boolean).join(", "));
    const kind = index === study.outcomes.length ? "first-variable" : "";
    return element("li", { class: kind, title: key }, element("strong", {}, label), readouts[index], hint);
  });
  const body = element("div", { class: "parallel" }, element("ul", {}, ...labels), node);
  return { node: element("div", {}, body, note), draw };
}
