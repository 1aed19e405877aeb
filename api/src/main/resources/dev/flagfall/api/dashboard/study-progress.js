import { lowered, number } from "./format.js";
import { lineGraph } from "./line-graph.js";
import { legend, lineSample, trace } from "./marks.js";
import { kpiQuantity } from "./quantities.js";
import { signOf } from "./study.js";

const EVALUATION = { label: "Evaluation", unit: "", whole: true, text: (value) => number(value) };

function bestSoFar(objective, evaluations) {
  let best = NaN;
  return evaluations.map((point) => {
    const value = point.feasible ? objective.of(point) : NaN;
    best = Number.isNaN(best) || signOf(objective) * (value - best) > 0 ? value : best;
    return best;
  });
}

/** The hypervolume after each evaluation, or with one objective its best value so far. */
export function progressOf({ json, objectives }) {
  if (objectives.length === 1) {
    const [objective] = objectives;
    const quantity = { ...objective, label: `Best ${lowered(objective.label)} so far` };
    return { quantity, values: bestSoFar(objective, json.evaluations) };
  }
  return { quantity: { ...kpiQuantity("hypervolume"), fromZero: true }, values: json.hypervolume?.byEvaluation ?? [] };
}

export function progressGraph(study) {
  const { quantity, values } = progressOf(study);
  const { initial, evaluations } = study.json;
  const points = values.map((value, index) => ({ x: evaluations[index].number, y: value ?? NaN }));
  const isGuided = initial < points.at(-1)?.x;
  const under = (across, up) => {
    const places = [up.start, up.end].map((y) => [across.at(initial + 0.5), y]);
    return isGuided ? [trace("graph-guide", places)] : [];
  };
  const key = isGuided ? legend([["Where the guided search began", lineSample("graph-guide")]]) : null;
  return lineGraph({ x: EVALUATION, y: quantity, lines: [{ points }], dots: false, height: 220, under, key });
}
