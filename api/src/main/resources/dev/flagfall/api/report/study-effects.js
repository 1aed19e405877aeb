import { element } from "../dashboard/dom.js";
import { counted, lowered } from "../dashboard/format.js";
import { lineGraph } from "../dashboard/line-graph.js";
import { titleOf } from "../dashboard/quantities.js";
import { extent } from "../dashboard/scale.js";
import { sizeOf } from "./differences.js";
import { folded, grid, section } from "./parts.js";

const FIRST_EFFECTS = 6;

function effectsOn(objective, { json, variables, tried }) {
  const effects = json.effects
    .filter((effect) => effect.objective === objective.key)
    .map(({ variable, at, mean }) => {
      const x = variables.find(({ key }) => key === variable);
      const points = at.map((value, index) => ({ x: x.scaled(value), y: objective.scaled(mean[index]) }));
      const [low, high] = extent(points.map(({ y }) => y));
      return { x, points, low, high, swing: high - low };
    })
    .sort((a, b) => b.swing - a.swing);
  if (effects.length === 0) {
    return null;
  }
  const also = effects.flatMap(({ low, high }) => [low, high]);
  const graphs = effects.map(({ x, points, swing }) => {
    const title = element(
      "span",
      { class: "quiet" },
      `Moves it by ${sizeOf({ quantity: objective, from: tried[0], mean: swing })}`,
    );
    return lineGraph({ x, y: objective, lines: [{ points }], also, title, dots: false, height: 130 });
  });
  const rest = graphs.slice(FIRST_EFFECTS);
  const [{ x: strongest, swing }] = effects;
  const finding = effects.length > 1 && swing > 0 ? `It depends most on ${lowered(strongest.label)}.` : "";
  return element(
    "div",
    { class: "effects" },
    element("h3", {}, titleOf(objective), " ", element("span", { class: "finding" }, finding)),
    grid("small", graphs.slice(0, FIRST_EFFECTS)),
    rest.length > 0 && folded(counted(rest.length, "weaker setting"), grid("small", rest)),
  );
}

export function effectSection(study) {
  return section(
    "effects",
    "What each setting does",
    "Each curve shows an objective as one setting moves, averaged over the others. The curves of an objective share " +
      "a scale, and the strongest comes first. They come from a smooth fit to the policies tried, so they show " +
      "direction and size, not exact values.",
    ...study.objectives.map((objective) => effectsOn(objective, study)),
  );
}
