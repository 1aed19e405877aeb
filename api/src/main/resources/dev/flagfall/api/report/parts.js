import { copyBox } from "../dashboard/copy-box.js";
import { element } from "../dashboard/dom.js";
import { counted, duration } from "../dashboard/format.js";
import { table } from "../dashboard/table.js";

/** The page lists its sections by their titles. */
export function section(id, title, intro, ...children) {
  const heading = element("h2", {}, title);
  return element("section", { id, class: "card" }, heading, intro ? note(intro) : null, ...children);
}

export function note(text) {
  return element("p", { class: "note" }, text);
}

export function folded(summary, ...children) {
  return element("details", {}, element("summary", {}, summary), ...children);
}

export function grid(kind, nodes) {
  return element("div", { class: `grid ${kind}` }, ...nodes);
}

/** A table whose rows turn into labeled blocks on a phone. Its columns' heads must be text. */
export function stackingTable(label, columns, rows) {
  const node = table(label, columns, rows);
  node.classList.add("stacking");
  for (const cell of node.querySelectorAll("td")) {
    cell.dataset.label = columns[cell.cellIndex].head;
  }
  return node;
}

/** `tone` is "good", "bad" or "plain". The text says the same as the color. */
export function verdict(tone, text) {
  return element("span", { class: `verdict ${tone}` }, text);
}

export function warningsOf({ warnings = [] }) {
  const list = element("ul", {}, ...warnings.map((warning) => element("li", {}, warning)));
  const title = element("strong", {}, counted(warnings.length, "warning"));
  return warnings.length > 0 ? element("aside", { id: "warnings" }, title, list) : null;
}

/** `facts` are [term, text] pairs. One without text is left out. */
export function methodSection({ command, seed, replications, timing }, facts) {
  const all = [
    ...facts,
    ["Replications", String(replications)],
    ["Seed", String(seed)],
    ["Work", timing && `${counted(timing.simulations, "simulation")} in ${duration(Math.ceil(timing.wallSeconds))}`],
  ];
  const entries = all
    .filter(([, text]) => text)
    .map(([term, text]) => element("div", {}, element("dt", {}, term), element("dd", {}, text)));
  return section(
    "method",
    "How this was made",
    "Figures are means over replications, and ± is half of a 95% confidence interval. Intervals cover the chance " +
      "in the simulation. They do not cover errors in the model or its inputs.",
    element("dl", { class: "facts" }, ...entries),
    command ? copyBox(command, "Copy command") : null,
  );
}
