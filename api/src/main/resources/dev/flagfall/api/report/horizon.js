import { element } from "../dashboard/dom.js";
import { capitalized, counted, lowered, number } from "../dashboard/format.js";
import { termsOf } from "../dashboard/lever-terms.js";
import { lineGraph } from "../dashboard/line-graph.js";
import { amount, decimals, kpiQuantity, titleOf } from "../dashboard/quantities.js";
import { readStudy, signOf } from "../dashboard/study.js";
import { table } from "../dashboard/table.js";
import { sizeOf, whoGains } from "./differences.js";
import { grid, section } from "./parts.js";
import { describeObjective, failureSection, METHODS } from "./study.js";
import { changesOf, gainsSection, mainKpisOf } from "./study-decision.js";

const MOST_CHARTS = 24;

function answerOf(study) {
  const { json, objectives, today } = study;
  if (!json.recommended) {
    return json.status === "partial"
      ? `This study is not finished: ${number(json.evaluated)} of ${counted(json.budget, "evaluation")} so far.`
      : "There is no recommendation: no period gave a schedule that could be run.";
  }
  const [change] = changesOf(study, objectives);
  const label = lowered(change.quantity.label);
  if (!change.isClear) {
    return `The schedule cannot be told from today’s settings on ${label}.`;
  }
  const percent = Math.abs((100 * change.mean) / change.quantity.of(today));
  const share = Number.isFinite(percent) ? `, or ${decimals(percent, 1)}%` : "";
  return `The schedule ${change.tone === "good" ? "improves" : "worsens"} ${label} by ${sizeOf(change)}${share}.`;
}

function detailsOf(study) {
  const { horizon, recommended, status } = study.json;
  const future = horizon.foresight ? "with perfect foresight of demand" : "on a forecast of demand";
  const who = recommended && whoGains(changesOf(study, mainKpisOf(study)));
  return [
    `Each of ${counted(horizon.periods.length, "period")} has its own search, which looks ${horizon.lookAhead} ahead ` +
      `${future}.`,
    who && `${capitalized(who)}.`,
    status === "partial" && "The same command resumes the search.",
  ];
}

/** The darker, the higher in the range that was searched. */
function cellOf(variable, { chosen }) {
  const value = variable.of(chosen);
  const node = element("span", { class: "shaded" }, variable.text(value));
  const [low, high] = variable.span;
  node.style.setProperty("--level", (value - low) / (high - low) || 0);
  return node;
}

/** One table for each key that zones have, and one for all the other variables. */
function scheduleSection({ json, variables }) {
  const families = new Map();
  for (const variable of variables) {
    const { zone, label } = termsOf(variable.key, "");
    const family = zone ? label : "";
    families.set(family, [...(families.get(family) ?? []), { variable, name: zone ?? titleOf(variable) }]);
  }
  const tables = [...families].map(([family, rows]) => {
    const title = family ? titleOf({ label: family, unit: rows[0].variable.unit }) : "The whole city";
    const columns = json.horizon.periods.map((period) => ({
      head: period.clock,
      cell: ({ variable }) => cellOf(variable, period),
    }));
    const settings = table(family || "The whole city", [{ head: "From", cell: ({ name }) => name }, ...columns], rows);
    return element("div", {}, element("h3", {}, title), settings);
  });
  return section(
    "schedule",
    "The settings over the day",
    "The darker a cell, the higher it lies in the range that was searched. A setting that makes little difference can " +
      "jump from one period to the next. recommended.yaml replays this schedule.",
    grid(json.horizon.periods.length > 8 ? "schedules long" : "schedules", tables),
  );
}

function progressOf({ json, objectives: [objective] }, period) {
  const sign = signOf(objective);
  let best = NaN;
  const points = json.evaluations
    .filter(({ number }) => number >= period.first && number < period.first + period.evaluations)
    .map((point) => {
      const value = point.feasible ? objective.of(point) : NaN;
      best = Number.isNaN(best) || sign * value > sign * best ? value : best;
      return { x: point.number - period.first + 1, y: best, margin: NaN };
    });
  const chosen = period.chosen ? `chosen: ${amount(objective, objective.of(period.chosen))}` : "";
  const x = { ...kpiQuantity("", "count"), label: "Evaluation", whole: true, text: (value) => number(value) };
  const title = titleOf({ label: `From ${period.clock}`, unit: chosen });
  return Number.isFinite(best) && lineGraph({ x, y: objective, lines: [{ points }], dots: false, title, height: 150 });
}

function progressSection(study) {
  const charts = study.json.horizon.periods.slice(0, MOST_CHARTS).map((period) => progressOf(study, period));
  const intro =
    `The best ${lowered(study.objectives[0].label)} so far over each period’s look-ahead. A search begins with the ` +
    "settings of the period before. Where a line still climbs at its end, more evaluations are likely to gain more.";
  return charts.some(Boolean) && section("progress", "How the searches went", intro, grid("small", charts));
}

export function horizonReport(json) {
  const study = readStudy(json);
  const failed = json.evaluations.filter((point) => point.error);
  const { horizon } = json;
  const bounds = json.constraints.map(({ kpi, side, bound }) => `${kpi} ${side === "atLeast" ? "≥" : "≤"} ${bound}`);
  return {
    subject: json.study,
    description: json.description,
    answer: answerOf(study),
    details: detailsOf(study),
    sections: [
      horizon.periods.some(({ chosen }) => chosen) && scheduleSection(study),
      json.recommended && gainsSection(study),
      progressSection(study),
      failed.length > 0 && failureSection(failed),
    ],
    facts: [
      ["Scenario", json.scenario],
      ["Objective", describeObjective(json.objectives[0])],
      ["Constraints on each look-ahead", bounds.join("\n")],
      ["Search", METHODS[json.method] ?? json.method],
      ["Period", horizon.period],
      ["Look-ahead", `${horizon.lookAhead}, ${counted(horizon.replications, "replication")}`],
      ["Seed of the fresh draws", json.recommended && json.freshSeed.toString()],
      ["Evaluations", `${number(json.evaluated)} of ${number(json.budget)}`],
    ],
  };
}
