import { copyBox, setOptionsOf } from "../dashboard/copy-box.js";
import { element } from "../dashboard/dom.js";
import { capitalized, DASH, lowered, number } from "../dashboard/format.js";
import { headlinesOf } from "../dashboard/kpi-terms.js";
import { amount, estimate, nameOf, settingOf } from "../dashboard/quantities.js";
import { table } from "../dashboard/table.js";
import { changeOf, differenceTable, signedOf, verdictOf } from "./differences.js";
import { folded, grid, note, section, stackingTable, verdict } from "./parts.js";
import { scheduleGraphs } from "./prices.js";

/** A value this close to an end of its range, as a share of the range, is at the edge. */
const EDGE = 0.01;

/** One replication has an interval only where nothing is random. */
export const isExact = (json) =>
  json.replications < 2 && !json.horizon && Object.values(json.recommended?.kpis ?? {}).some(({ ci95 }) => ci95 === 0);

export function changesOf({ json, today, choice }, quantities) {
  return quantities.map((quantity) => changeOf(quantity, today, choice, json.differences[quantity.key]));
}

export function mainKpisOf({ kpis, kpi, outcomes, json }) {
  const parts = json.objectives.flatMap(({ sum }) => Object.keys(sum ?? {}));
  const names = [...outcomes.map(({ key }) => key), ...parts, ...headlinesOf([...kpis.keys()])];
  return [...new Set(names)].map((name) => kpi(name));
}

function rangeOf(variable, point) {
  if (variable.choices) {
    return variable.choices.join(", ");
  }
  const [low, high] = variable.span;
  const place = (variable.of(point) - low) / (high - low);
  const edge = (place <= EDGE && "At the lower edge") || (place >= 1 - EDGE && "At the upper edge");
  return element(
    "span",
    {},
    `${variable.text(low)} to ${amount(variable, high)} `,
    edge && verdict("unclear edge", edge),
  );
}

export function policySection(study) {
  const { json, today, choice, variables } = study;
  const columns = [
    { head: "Setting", cell: (variable) => nameOf({ ...variable, unit: "" }) },
    today && { head: "Today", cell: (variable) => settingOf(variable, today) },
    { head: study.choiceLabel, kind: "chosen", cell: (variable) => settingOf(variable, choice) },
    { head: "Range searched", kind: "prose", cell: (variable) => rangeOf(variable, choice) },
  ];
  const settings = stackingTable("Settings", columns.filter(Boolean), variables);
  return section(
    "policy",
    json.recommended ? "The recommended policy" : "The leading policy so far",
    null,
    settings,
    scheduleGraphs(study),
    settings.querySelector(".edge") && note("Where a setting is at an edge, a wider range might hold a better policy."),
    copyBox(setOptionsOf(choice.variables), "Copy options"),
  );
}

function tileOf(change) {
  const { quantity, from, to } = change;
  const title = quantity.who ? capitalized(quantity.who) : quantity.label;
  const move = `${quantity.text(quantity.of(from))} → ${amount(quantity, quantity.of(to))}`;
  return element(
    "div",
    { class: `figure-tile ${change.tone}` },
    element("div", { class: "tile-head" }, element("h3", {}, title), verdictOf(change)),
    quantity.who ? element("p", {}, quantity.label) : null,
    element("p", { class: "large" }, signedOf(change)),
    element("p", { class: "quiet" }, move),
  );
}

export function gainsSection(study) {
  if (Object.keys(study.json.differences).length === 0) {
    const columns = [
      { head: "Measure", cell: nameOf },
      study.today && { head: "Today", cell: (quantity) => estimate(quantity, study.today) },
      { head: study.choiceLabel, cell: (quantity) => estimate(quantity, study.choice) },
    ];
    const intro = "There is no paired comparison with today, so differences are not tested against noise.";
    return section("gains", "Its figures", intro, table("Figures", columns.filter(Boolean), study.outcomes));
  }
  const main = mainKpisOf(study);
  const tiles = changesOf(study, [...new Set([...study.objectives, ...main.filter(({ who }) => who)])]);
  const others = [...study.kpis.values()].filter((quantity) => !main.includes(quantity));
  const tableOf = (quantities) => differenceTable(changesOf(study, quantities), "Today", "Recommended");
  return section(
    "gains",
    "Who gains and who loses",
    isExact(study.json)
      ? "Nothing in this model is random, so no difference is noise."
      : "Both policies were run again on the same fresh random draws, so luck in the search does not flatter these " +
          "figures. A difference is within noise where its 95% interval includes zero.",
    grid("figure-tiles", tiles.map(tileOf)),
    tableOf(main),
    others.length > 0 && folded(`The other ${others.length} figures`, tableOf(others)),
  );
}

/** `slackOf(point)` is negative where the point breaks the constraint. */
export function constraintsOf(study) {
  return study.json.constraints.map((constraint) => {
    const quantity = study.kpi(constraint.kpi);
    const bound = quantity.scaled(constraint.bound);
    const slackOf = (point) => (constraint.side === "atLeast" ? 1 : -1) * (quantity.of(point) - bound);
    return { ...constraint, quantity, bound, slackOf };
  });
}

export function constraintSection(study) {
  const { today, choice, tried } = study;
  const rows = constraintsOf(study);
  const requirement = ({ quantity, side, bound, today }) =>
    `${side === "atLeast" ? "At least" : "At most"} ${amount(quantity, bound)}${today ? ", as today" : ""}`;
  const status = ({ quantity, slackOf }) => {
    const slack = slackOf(choice);
    const doubt = Math.abs(slack) < quantity.marginOf(choice) ? ", within noise" : "";
    if (Number.isNaN(slack)) {
      return verdict("unclear", "Undefined");
    }
    return slack >= 0 ? verdict(doubt ? "unclear" : "good", `✓ Holds${doubt}`) : verdict("bad", `✗ Broken${doubt}`);
  };
  const closest = ({ quantity, slackOf }) => {
    const best = tried.reduce((best, point) => (slackOf(point) > slackOf(best) ? point : best), tried[0]);
    return best ? estimate(quantity, best) : DASH;
  };
  const metBy = ({ slackOf }) => number(tried.filter((point) => slackOf(point) >= 0).length);
  const columns = [
    { head: "Measure", cell: ({ quantity }) => nameOf(quantity) },
    { head: "Requirement", kind: "prose", cell: requirement },
    today && { head: "Today", cell: ({ quantity }) => estimate(quantity, today) },
    choice && { head: study.choiceLabel, cell: ({ quantity }) => estimate(quantity, choice) },
    choice ? { head: "Verdict", kind: "prose", cell: status } : { head: "Best tried", cell: closest },
    { head: "Policies that meet it", cell: (row) => `${metBy(row)} of ${number(tried.length)}` },
  ];
  return section("constraints", "Constraints", null, stackingTable("Constraints", columns.filter(Boolean), rows));
}

export function bestSection(study) {
  const { json, objectives, today, choice } = study;
  const cellOf = (point, own) => (quantity) => {
    const isUnlisted = quantity.choices && Number.isNaN(quantity.of(point));
    const figure = isUnlisted ? settingOf(quantity, point) : estimate(quantity, point);
    return quantity === own ? element("strong", { class: "own" }, figure) : figure;
  };
  const columnOf = (head, point, own) => {
    const policy = point?.number ? element("p", { class: "quiet" }, `policy ${point.number}`) : null;
    return point && { head: element("span", {}, head, policy), cell: cellOf(point, own) };
  };
  const columns = [
    { head: "Measure or setting", cell: nameOf },
    columnOf("Today", today),
    columnOf(study.choiceLabel, choice),
    ...objectives.map((own) => columnOf(`Best for ${own.who ?? lowered(own.label)}`, json.best[own.key], own)),
  ];
  const rerun = json.status === "partial" || isExact(json) ? "" : " They were run again on fresh random draws.";
  return section(
    "best",
    "The best for each stakeholder",
    `The policy that each would choose alone, and what it would mean for the others.${rerun}`,
    table("Best policies", columns.filter(Boolean), [...study.outcomes, ...study.variables]),
  );
}
