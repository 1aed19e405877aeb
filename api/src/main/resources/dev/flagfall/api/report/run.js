import { element } from "../dashboard/dom.js";
import { counted, listed, lowered, number } from "../dashboard/format.js";
import { headlinesOf } from "../dashboard/kpi-terms.js";
import { amount, estimate, kpiQuantities, kpiQuantity, margin, nameOf } from "../dashboard/quantities.js";
import { table } from "../dashboard/table.js";
import { assignmentParts } from "./assignment.js";
import { fluidParts } from "./fluid.js";
import { modesParts } from "./modes.js";
import { grid, section } from "./parts.js";
import { priceCharts } from "./prices.js";
import { seriesGraphs } from "./series.js";
import { isOfZone, zonesSection } from "./zones.js";

// Columns of the series that share a chart. Any other column gets a chart of its own.
const CHARTS = [
  {
    label: "Trips",
    unit: "per minute",
    isRate: true,
    lines: { requests: "Requested", served: "Served", abandoned: "Gave up" },
  },
  { label: "Wait for a ride", unit: "min", lines: { waitTime: "" } },
  { label: "Waiting for a ride", unit: "passengers", lines: { waiting: "" } },
  {
    label: "Fleet activity",
    unit: "vehicles",
    lines: { occupied: "Occupied", pickingUp: "Picking up", vacant: "Vacant" },
  },
  { label: "Occupancy", unit: "share", lines: { occupancy: "" } },
  { label: "Trips of other cars", unit: "per minute", isRate: true, lines: { backgroundTrips: "" } },
  { label: "Delay to other cars", unit: "hours per minute", isRate: true, lines: { backgroundDelay: "" } },
];

function answerOf(result, kpis, headlines) {
  const said = (quantity) => amount(quantity, quantity.of(result));
  const [requests, served, abandoned, wait] = ["requests", "served", "abandoned", "waitTime"].map((key) =>
    kpis.get(key),
  );
  if (requests?.of(result) > 0 && served && abandoned && Number.isFinite(wait?.of(result))) {
    const share = (part) => `${number((100 * part.of(result)) / requests.of(result), 1)}%`;
    const outcome = `${share(served)} were served, after a mean wait of ${said(wait)}, and ${share(abandoned)} gave up`;
    return `Of ${number(requests.of(result))} requests, ${outcome}.`;
  }
  const defined = headlines.filter((quantity) => Number.isFinite(quantity.of(result))).slice(0, 3);
  const figures = defined.map((quantity) => `${said(quantity)} for ${lowered(quantity.label)}`);
  return figures.length > 0 ? `The run gives ${listed(figures)}.` : "The run gave no figures.";
}

function observedOf(result, quantity) {
  return quantity.scaled(result.observed?.kpis[quantity.key]);
}

function tileOf(result, quantity) {
  const [mean, observed] = [quantity.of(result), observedOf(result, quantity)];
  const after = [quantity.unit, margin(quantity, quantity.marginOf(result), mean)].join(" ");
  return element(
    "div",
    { class: "figure-tile" },
    element("h3", {}, nameOf({ ...quantity, unit: "" })),
    element("p", {}, element("strong", { class: "large" }, quantity.text(mean)), " ", after),
    Number.isFinite(observed) && element("p", { class: "quiet" }, `Observed: ${amount(quantity, observed)}`),
  );
}

function seriesSection(rows, kpis) {
  const columns = Object.keys(rows[0]).filter((name) => name !== "time" && !name.endsWith(".ci95"));
  const charts = [...CHARTS, ...priceCharts(columns, kpis.platformProfit?.unit)];
  const others = columns
    .filter((name) => !isOfZone(name))
    .filter((name) => !charts.some((chart) => Object.hasOwn(chart.lines, name)))
    .map((name) => ({ label: kpiQuantity(name).label, unit: kpis[name]?.unit, lines: { [name]: "" } }));
  const graphs = seriesGraphs(rows, [...charts, ...others]);
  const intro = "From the start of the run, with any warm-up. A band is the 95% interval of the mean.";
  return section("series", "Over time", intro, grid("wide", graphs));
}

// For each model without agents, a function of the result, the series' rows and the KPIs by name. It gives
// `{answer, details, sections, facts}`, perhaps with its own `headlines`,
// and finds the run's details.json in `result.details`.
const MODELS = { fluid: fluidParts, modes: modesParts, assignment: assignmentParts };

function marketParts(result, rows, kpis, headlines) {
  const open = kpis.get("unresolved")?.of(result);
  const { equilibrium } = result;
  const settled = equilibrium?.converged ? "Reached" : "Not reached";
  return {
    answer: answerOf(result, kpis, headlines),
    details: [open >= 1 && `${counted(Math.round(open), "request was", "requests were")} still open at the end.`],
    sections: [rows.length > 0 ? seriesSection(rows, result.kpis) : null, zonesSection(result, kpis, rows)],
    facts: [["Equilibrium", equilibrium && `${settled} after ${counted(equilibrium.rounds, "round")}`]],
  };
}

export function runReport(result, series) {
  const kpis = kpiQuantities([result]);
  const observed = Object.keys(result.observed?.kpis ?? {}).filter((key) => kpis.has(key));
  const headlines = [...new Set([...headlinesOf([...kpis.keys()]), ...observed])].map((key) => kpis.get(key));
  const columns = [
    { head: "Measure", cell: nameOf },
    { head: "Mean", cell: (quantity) => estimate(quantity, result) },
    observed.length > 0 && { head: "Observed", cell: (quantity) => quantity.text(observedOf(result, quantity)) },
  ];
  const cityWide = [...kpis.values()].filter(({ key }) => !isOfZone(key));
  const source = result.observed?.source && `Observed values: ${result.observed.source}`;
  const parts = (MODELS[result.model] ?? marketParts)(result, series?.series ?? [], kpis, headlines);
  const tiles = (parts.headlines ?? headlines).map((quantity) => tileOf(result, quantity));
  return {
    ...parts,
    subject: result.scenario,
    description: result.description,
    sections: [
      section("headlines", "Main figures", source, grid("figure-tiles", tiles)),
      ...parts.sections,
      section("kpis", "All figures", null, table("All figures", columns.filter(Boolean), cityWide)),
    ],
    facts: [["Scenario", result.scenario], ...parts.facts],
  };
}
