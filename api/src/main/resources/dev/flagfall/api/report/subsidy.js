import { capitalized, counted, number } from "../dashboard/format.js";
import { MOST_LINES } from "../dashboard/line-graph.js";
import { marks } from "../dashboard/marks.js";
import { amount, decimals, kpiQuantities, titleOf } from "../dashboard/quantities.js";
import { thinned } from "../dashboard/scale.js";
import { table } from "../dashboard/table.js";
import { axis, counting, gainsSection, gapGraph, linesGraph, riderSection } from "./assignment.js";
import { networkSection } from "./assignment-maps.js";
import { grid, section } from "./parts.js";

const BEHAVIORS = {
  userEquilibrium: "User equilibrium",
  serviceConstrained: "Fleet optimum with the service constraint",
  fleetOptimum: "Fleet optimum",
  systemMinded: "System-minded fleet",
  systemOptimum: "System optimum, for all vehicles",
};

function answerOf(json, time, money) {
  if (json.status === "partial") {
    return `This study is not finished: ${number(json.evaluations.length)} of ${counted(json.budget, "evaluation")} so far.`;
  }
  if (!json.recommended) {
    return "There is no recommendation: no subsidy that was tried meets every constraint.";
  }
  const [paid, saved] = [money.of(json.recommended), time.of(json.today) - time.of(json.recommended)];
  if (paid === 0) {
    return "No subsidy that was tried saves enough time to be worth its cost.";
  }
  const share = decimals(Math.abs((100 * saved) / time.of(json.today)), 1);
  const effect = `${amount(time, Math.abs(saved))} ${saved < 0 ? "more" : "less"} travel than today (${share}%)`;
  return `Subsidies of ${amount(money, paid)} buy ${effect}.`;
}

/** How much of the way from selfish routing to the system optimum a total time has come. */
function progressOf(behaviors, time, total) {
  const [worst, best] = [behaviors.userEquilibrium, behaviors.systemOptimum].map((kpis) => time.of({ kpis }));
  return worst - best > 1e-7 * worst ? `${decimals((100 * (worst - total)) / (worst - best), 0)}%` : null;
}

function detailsOf(json, time) {
  const behaviors = json.tradeOff.details?.behaviors;
  if (!behaviors) {
    return [json.status === "partial" && "Nothing is recommended yet. The same command resumes the search."];
  }
  const [today, then] = [json.today, json.recommended].map((point) => progressOf(behaviors, time, time.of(point)));
  const links = json.tradeOff.details.after.subsidy.filter(Boolean).length;
  return [
    `It was chosen for ${json.rule}, and subsidizes ${counted(links, "link")}.`,
    today &&
      `Of the time that ideal routing of all vehicles could save, the fleet saves ${today} today, and would then save ${then}.`,
  ];
}

function tradeOffSection(json, time, money) {
  const { points } = json.tradeOff;
  const none = time.of(json.evaluations[0]);
  const curve = [
    { x: 0, y: 0 },
    ...points.toReversed().map(({ subsidy, timeSaved }) => ({ x: subsidy, y: timeSaved })),
  ];
  const placeOf = (point, across, up) => [across.at(money.of(point)), up.at(none - time.of(point))];
  const under = (across, up) => (json.recommended ? [marks("star", [placeOf(json.recommended, across, up)])] : []);
  const [x, y] = [axis("Subsidy paid", money.unit, { fromZero: true }), axis("Time saved", "min", { fromZero: true })];
  const columns = [
    { head: "γ", cell: ({ gamma }) => String(gamma) },
    { head: titleOf(y), cell: ({ timeSaved }) => y.text(timeSaved, points[0].timeSaved) },
    { head: titleOf(x), cell: ({ subsidy }) => x.text(subsidy, points[0].subsidy) },
    { head: `Minutes for each ${money.unit}`, cell: ({ timeSaved, subsidy }) => decimals(timeSaved / subsidy, 2) },
    { head: "Links", cell: ({ links }) => number(links) },
  ];
  const intro =
    "Each point has the least travel time plus γ times the subsidy, so γ is the minutes that one more unit of money " +
    `must save. Savings are against no subsidy.${json.recommended ? " The star is the recommendation." : ""}`;
  const parts = [linesGraph(x, y, [{ label: "", points: curve }], { under }), table("The trade-off", columns, points)];
  return section("trade-off", "Time saved against money spent", intro, grid("link-maps", parts));
}

function behaviorSection({ behaviors, after }, kpis) {
  const time = kpis.get("totalTravelTime");
  const rows = Object.entries(behaviors).map(([name, kpis]) => ({ label: BEHAVIORS[name], kpis }));
  const figure = (quantity) => ({ head: titleOf(quantity), cell: (row) => quantity.text(quantity.of(row)) });
  const columns = [
    { head: "Routing", cell: ({ label }) => label },
    ...["totalTravelTime", "fleetTime", "unfairness.p95"].map((key) => figure(kpis.get(key))),
    { head: "Of the possible saving", cell: (row) => progressOf(behaviors, time, time.of(row)) ?? "–" },
  ];
  const all = [...rows, { label: "With the recommended subsidies", kpis: after.kpis }];
  return section(
    "behaviors",
    "Other ways to route the fleet",
    "All but the last have no subsidy.",
    table("Routing", columns, all),
  );
}

/** A search that has many descents shows those from random starts only for the weight that decides. */
function searchSection({ tradeOff, evaluations }, time) {
  const { descents, gamma, details } = tradeOff;
  const none = time.of(evaluations[0]);
  const lineOf = (label, { objective }) => ({ label, points: objective.map((value, x) => ({ x, y: value - none })) });
  const byWeight = descents.filter(({ start }) => start === 0).sort((a, b) => a.gamma - b.gamma);
  const byStart = descents.filter((descent) => descent.gamma === gamma);
  const draw = (label, lines) =>
    linesGraph(counting("Step"), axis(label, "min"), thinned(lines, MOST_LINES), { dots: false });
  const graphs = [
    draw(
      "Objective, less that of no subsidy",
      byWeight.map((descent) => lineOf(`γ = ${descent.gamma}`, descent)),
    ),
    byStart.length > 1 &&
      draw(
        `The same at γ = ${gamma}, by start`,
        byStart.map((each) => lineOf(each.start ? `Random ${each.start}` : "No subsidy", each)),
      ),
    details && gapGraph(details.after),
  ];
  const intro =
    "A descent finds a local optimum, and its best step counts. While a line still falls, more evaluations would help." +
    (details ? " The gaps are those of the recommended equilibrium." : "");
  return section("convergence", "Convergence", intro, grid("link-maps", graphs.filter(Boolean)));
}

export function subsidyReport(json) {
  const { details } = json.tradeOff;
  const kpis = kpiQuantities([json.today]);
  const [time, money] = [kpis.get("totalTravelTime"), kpis.get("subsidy")];
  const hasBegun = json.today && json.evaluations.length > 0;
  return {
    subject: json.study,
    description: json.description,
    answer: answerOf(json, time, money),
    details: detailsOf(json, time),
    sections: [
      details && gainsSection(details),
      hasBegun && tradeOffSection(json, time, money),
      details && networkSection(details, money.unit),
      details && riderSection(details),
      details && behaviorSection(details, kpis),
      hasBegun && searchSection(json, time),
    ],
    facts: [
      ["Scenario", json.scenario],
      ["Rule", capitalized(json.rule)],
      ["Search", "Sensitivity analysis and AdaGrad"],
      ["Evaluations", `${number(json.evaluations.length)} of ${number(json.budget)}`],
    ],
  };
}
