import { element } from "../dashboard/dom.js";
import { counted, DASH, listed, lowered } from "../dashboard/format.js";
import { headlinesOf } from "../dashboard/kpi-terms.js";
import {
  amount,
  currencyOf,
  estimate,
  keyLabel,
  keyValue,
  kpiQuantities,
  nameOf,
  settingOf,
  variableQuantity,
} from "../dashboard/quantities.js";
import { signOf } from "../dashboard/study.js";
import { columnOf, LongTable } from "../dashboard/table.js";
import { section, stackingTable } from "./parts.js";
import { chooser, curveOf, SweepCharts } from "./sweep-charts.js";

const FIRST_ROWS = 25;
const TRENDS = new Map([
  ["", "no clear change"],
  ["+", "rises"],
  ["-", "falls"],
  ["+-", "rises and then falls"],
  ["-+", "falls and then rises"],
]);

/** Counts a move only where two intervals do not overlap. */
function trendOf(curve) {
  let moves = "";
  let [floor, ceiling] = [-Infinity, Infinity];
  for (const { y, margin } of curve.filter((point) => Number.isFinite(point.y))) {
    const [low, high] = [y - (margin || 0), y + (margin || 0)];
    if (low > ceiling || high < floor) {
      const move = low > ceiling ? "+" : "-";
      moves += moves.endsWith(move) ? "" : move;
      [floor, ceiling] = [low, high];
    }
    [floor, ceiling] = [Math.max(floor, low), Math.min(ceiling, high)];
  }
  return TRENDS.get(moves) ?? "rises and falls";
}

function extremeOf(points, quantity, sign) {
  const defined = points.filter((point) => Number.isFinite(quantity.of(point)));
  return defined.reduce(
    (best, point) => (sign * (quantity.of(point) - quantity.of(best)) > 0 ? point : best),
    defined[0],
  );
}

const hasTrend = ({ variables, points }) => variables.length === 1 && !variables[0].choices && points.length > 1;

/** The main KPIs that clearly move, grouped by how. */
function trendsOf({ variables: [x], points, headlines }) {
  const trends = headlines.map((y) => trendOf(curveOf(points, x, y)));
  const labelsOf = (trend) => headlines.filter((_, index) => trends[index] === trend).map((y) => lowered(y.label));
  return [...new Set(trends)]
    .filter((trend) => trend !== TRENDS.get(""))
    .map((trend) => ({ trend, labels: labelsOf(trend) }));
}

function answerOf(sweep) {
  const { variables, points, headlines } = sweep;
  const defined = headlines.filter((quantity) => extremeOf(points, quantity, 1));
  if (defined.length === 0) {
    return "No point of this sweep gave a result.";
  }
  if (hasTrend(sweep)) {
    const [x] = variables;
    const clauses = trendsOf(sweep)
      .slice(0, 2)
      .map(({ trend, labels }) => `${labels[0]} ${trend}`);
    const ends = curveOf(points, x, defined[0]);
    const span = `${lowered(x.label)} goes from ${x.text(ends[0].x)} to ${amount(x, ends.at(-1).x)}`;
    return `As ${span}, ${clauses.join(", while ") || "no main figure clearly changes"}.`;
  }
  const [y] = defined;
  const best = extremeOf(points, y, signOf(y));
  if (variables.length > 2) {
    const [low, high] = [-1, 1].map((sign) => y.of(extremeOf(points, y, sign)));
    return `Across ${variables.length} settings, ${lowered(y.label)} runs from ${y.text(low)} to ${amount(y, high)}.`;
  }
  const where = listed(variables.map((x) => `${lowered(x.label)} at ${settingOf(x, best)}`));
  return `${y.label} is ${y.goal === "min" ? "lowest" : "highest"}, at ${amount(y, y.of(best))}, with ${where}.`;
}

function extremesSection(sweep) {
  const { variables, points, headlines } = sweep;
  const extreme = (sign) => (quantity) => {
    const point = extremeOf(points, quantity, sign);
    const where = point && `at ${variables.map((variable) => settingOf(variable, point)).join(", ")}`;
    return point ? element("span", {}, estimate(quantity, point), element("p", { class: "quiet" }, where)) : DASH;
  };
  const columns = [
    { head: "Measure", cell: nameOf },
    { head: "Lowest", cell: extreme(-1) },
    { head: "Highest", cell: extreme(1) },
    hasTrend(sweep) && { head: "Trend", kind: "prose", cell: (y) => trendOf(curveOf(points, variables[0], y)) },
  ];
  const intro = `Each is given with its ${listed(variables.map(({ label }) => lowered(label)))}.`;
  return section(
    "extremes",
    "Lowest and highest",
    intro,
    stackingTable("Extremes", columns.filter(Boolean), headlines),
  );
}

function pointTable(label, { variables, points }, columns) {
  const remark = (point) => point.error ?? (point.converged === false ? "Its equilibrium did not settle." : "");
  const remarks = points.some(remark) ? [{ head: "Note", kind: "prose free", cell: remark }] : [];
  const table = new LongTable(label, [...variables.map(columnOf), ...columns, ...remarks], { limit: FIRST_ROWS });
  table.show(points);
  return table.node;
}

function policySection(sweep, currency) {
  const keys = [...new Set(sweep.points.flatMap((point) => Object.keys(point.policy ?? {})))];
  const link = ({ folder }) => {
    const path = folder?.split("/").map(encodeURIComponent).join("/");
    return path ? element("a", { href: `./${path}/report.html` }, "Open") : DASH;
  };
  const columns = keys.map((key) => ({
    head: keyLabel(key),
    cell: ({ policy }) => (policy && key in policy ? keyValue(key, policy[key], currency) : DASH),
  }));
  const table = pointTable("Recommended policies", sweep, [...columns, { head: "Report", cell: link }]);
  return section("policies", "The recommended policy at each value", "The study was run again at each value.", table);
}

export function sweepReport(result) {
  const { points, objectives = [] } = result;
  const kpis = kpiQuantities(points, objectives);
  const currency = currencyOf(kpis);
  const variables = result.variables.map((variable, index) => variableQuantity(variable, index, currency));
  const names = new Set([...objectives.map(({ name }) => name), ...headlinesOf([...kpis.keys()])]);
  const headlines = [...names].flatMap((name) => kpis.get(name) ?? []);
  const sweep = { variables, points, headlines };

  const charts = new SweepCharts(variables, points);
  const table = element("div");
  const show = (shown) => {
    charts.show(shown);
    table.replaceChildren(pointTable("Every point", sweep, shown.map(columnOf)));
  };
  show(headlines);
  const options = [["", "The main figures"], ...[...kpis.values()].map(({ key, label }) => [key, `${label} (${key})`])];
  const picker = chooser("Show", options, "", (key) => show(key ? [kpis.get(key)] : headlines));
  picker.id = "measure";

  const failed = points.filter((point) => point.error).length;
  const intro = "A band or whisker is the 95% interval. The upright axes fit the data, and need not start at zero.";
  return {
    subject: result.study ?? result.scenario,
    description: result.description,
    answer: answerOf(sweep),
    details: [
      ...(hasTrend(sweep) ? trendsOf(sweep) : []).map(({ trend, labels }) => `What ${trend}: ${listed(labels)}.`),
      `The sweep has ${counted(points.length, "point")}${failed > 0 ? `, of which ${failed} gave no result` : ""}.`,
      result.study && "Each figure is that of the policy that the study recommends there.",
    ],
    sections: [
      result.study ? policySection(sweep, currency) : null,
      kpis.size > 0 ? section("charts", "Along the sweep", intro, picker, charts.node) : null,
      kpis.size > 0 ? extremesSection(sweep) : null,
      section("points", "Every point", "The columns follow the measure that is chosen for the charts.", table),
    ],
    facts: [
      [result.study ? "Study" : "Scenario", result.study ?? result.scenario],
      ["Varied", variables.map(({ key }) => key).join(", ")],
    ],
  };
}
