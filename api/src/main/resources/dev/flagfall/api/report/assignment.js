import { counted, number } from "../dashboard/format.js";
import { legendOfLines, lineGraph } from "../dashboard/line-graph.js";
import { amount, decimals, kpiQuantities, kpiQuantity, titleOf } from "../dashboard/quantities.js";
import { table } from "../dashboard/table.js";
import { networkSection } from "./assignment-maps.js";
import { grid, section, verdict } from "./parts.js";

const STAKES = [
  ["The city", "totalTravelTime"],
  ["The city", "subsidy"],
  ["The platform", "platformCost"],
  ["The platform", "platformProfit"],
  ["Riders", "riderCost"],
  ["Riders", "riderCompensation"],
  ["Private drivers", "driverTime"],
];

export const axis = (label, unit, more = {}) => ({ ...kpiQuantity("", unit), label, ...more });
export const counting = (label) => axis(label, "", { whole: true, text: (value) => number(value) });

/** With a legend where there are several lines. */
export function linesGraph(x, y, lines, more = {}) {
  const key = lines.length > 1 ? legendOfLines(lines, more.dots ?? true) : null;
  return lineGraph({ x, y, lines, key, height: 240, ...more });
}

/** What changes for each party from one state to the other. */
export function gainsSection({ before, after }) {
  const kpis = kpiQuantities([after]);
  const changeOf = (quantity) => {
    const [was, change] = [quantity.of(before), quantity.of(after) - quantity.of(before)];
    if (Math.abs(change) <= 1e-7 * Math.abs(was)) {
      return verdict("plain", "No change");
    }
    const isGood = change < 0 === (quantity.goal === "min");
    const share = was === 0 ? "" : ` (${decimals(Math.abs((100 * change) / was), 1)}%)`;
    const size = `${quantity.text(Math.abs(change), quantity.of(after))} ${change < 0 ? "less" : "more"}${share}`;
    return verdict(quantity.goal ? (isGood ? "good" : "bad") : "plain", size);
  };
  const columns = [
    { head: "Who", cell: ({ who }) => who },
    { head: "Measure", kind: "prose", cell: ({ quantity }) => titleOf(quantity) },
    ...[before, after].map((state) => ({
      head: state.label,
      cell: ({ quantity }) => quantity.text(quantity.of(state), quantity.of(after)),
    })),
    { head: "Change", cell: ({ quantity }) => changeOf(quantity) },
  ];
  const rows = STAKES.map(([who, key]) => ({ who, quantity: kpis.get(key) }));
  const intro =
    "The platform’s cost is its vehicles’ time and its compensation to riders, less the subsidy. Its profit adds the " +
    "fares, which go by time. Riders’ cost is their time and fares, less compensation.";
  return section("gains", "Who gains", intro, table("Who gains", columns, rows));
}

export function riderSection({ before, after }) {
  if (after.unfairness.length === 0) {
    return null;
  }
  const x = axis("Riders, from the lowest value up", "share", { fromZero: true });
  const lineOf = (label, values, scale) => ({
    label,
    points: values.map((y, percent) => ({ x: percent, y: y * scale })),
  });
  const unfairness = [after, before].filter(Boolean).map((state) => lineOf(state.label, state.unfairness, 1));
  const ratio = axis("Loaded unfairness", "", { text: (value) => decimals(value, 3) });
  const graphs = [
    linesGraph(x, ratio, unfairness, { dots: false, also: [1, 1.01] }),
    after.subsidyToFare.at(-1) > 0 &&
      linesGraph(x, axis("Subsidy over fare", "share", { fromZero: true }), [lineOf("", after.subsidyToFare, 100)], {
        dots: false,
      }),
  ];
  const intro = "Loaded unfairness is a ride’s time over that of the fastest vehicle between the same two places.";
  return section("riders", "How riders fare", intro, grid("link-maps", graphs.filter(Boolean)));
}

/** A gap of 0 has no logarithm, and is drawn at the limit of the arithmetic. */
export function gapGraph({ rounds, kpis }) {
  const y = axis("Relative gap, as a power of ten", "", {
    whole: true,
    text: (power) => (10 ** power).toExponential(1),
  });
  const lines = Object.entries({ drivers: "Drivers", fleet: "Fleet" })
    .filter(([name]) => kpis[`relativeGap.${name}`].mean !== null)
    .map(([name, label]) => ({
      label,
      points: rounds.map((round, x) => ({ x, y: Math.log10(Math.max(1e-16, round[name])) })),
    }));
  return linesGraph(counting("Round of the solver"), y, lines);
}

function answerOf(result, kpis) {
  const time = kpis.get("totalTravelTime");
  const trips = kpis.get("driverTrips").of(result) + kpis.get("fleetTrips").of(result);
  const total = `${counted(trips, "trip takes", "trips take")} ${amount(time, time.of(result))}`;
  const before = result.details?.before;
  const change = before ? time.of(result) / time.of(before) - 1 : 0;
  const against = before?.label === "No subsidies" ? "without subsidies" : "at user equilibrium";
  const compared = `, ${decimals(Math.abs(100 * change), 1)}% ${change < 0 ? "less" : "more"} than ${against}`;
  return `${total} in all${Math.abs(change) >= 5e-4 ? compared : ""}.`;
}

export function assignmentParts(result, _rows, kpis) {
  const { details } = result;
  const gap = `${result.kpis.relativeGap.mean?.toExponential(1)} after ${counted(result.kpis.rounds.mean, "round")}`;
  const intro = "The relative gap is what a class pays above its cheapest paths, as a share of their cost.";
  const ofFleet = result.kpis.fleetTrips.mean > 0 ? ["fleetTime", "unfairness.p95", "platformProfit", "subsidy"] : [];
  const headlines = ["totalTravelTime", "totalCost", "beckmannObjective", "relativeGap", ...ofFleet];
  const sections = () => [
    networkSection(details, result.kpis.subsidy.unit),
    details.before && gainsSection(details),
    riderSection(details),
    section("convergence", "Convergence", intro, gapGraph(details.after)),
  ];
  return {
    answer: answerOf(result, kpis),
    headlines: headlines.map((key) => kpis.get(key)),
    details: [],
    sections: details ? sections() : [],
    facts: [["Relative gap", gap]],
  };
}
