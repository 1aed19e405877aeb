import { element, svg } from "../dashboard/dom.js";
import { counted, number } from "../dashboard/format.js";
import { graph } from "../dashboard/graph.js";
import { lineGraph, MOST_LINES } from "../dashboard/line-graph.js";
import { legend, marks } from "../dashboard/marks.js";
import { amount, currencyOf, kpiQuantity, titleOf } from "../dashboard/quantities.js";
import { LongTable, table } from "../dashboard/table.js";
import { grid, note, section } from "./parts.js";

// Modes are solo driving, transit and then the platforms.
const NAMES = ["Solo driving", "Transit"];
const FIRST_PLATFORM = NAMES.length;
const BUSIEST = 8;

const axis = (label, unit, more = {}) => ({ ...kpiQuantity("", unit), label, fromZero: true, ...more });
const sum = (values) => values.reduce((total, value) => total + value, 0);
const nameOfPair = (pair) => `${pair.origin}\u00a0→\u00a0${pair.destination}`;
const toneOf = (index) => `tone-${index % MOST_LINES}`;

function keyOf(parts) {
  const sample = ({ tone, faint }) =>
    svg("rect", { class: `part ${tone} ${faint ? "faint" : ""}`, x: -7, y: -7, width: 14, height: 14, rx: 3 });
  return legend(parts.map((part) => [part.label, sample(part)]));
}

/** Each row is `{label, values, total}`, with a value for each part, and fills the width at `full(row)`. */
function bars(title, parts, rows, full, say) {
  const barOf = (row) => {
    const pieces = row.values.map((value, index) => {
      const { label, tone, faint } = parts[index];
      const share = value / full(row);
      const attributes = { class: `part ${tone} ${faint ? "faint" : ""}`, title: `${label}: ${say(value, row)}` };
      const piece = element("span", attributes, share >= 0.1 ? say(value, row) : "");
      piece.style.width = `${100 * share}%`;
      return share > 0 && piece;
    });
    const text = row.values.map((value, index) => `${parts[index].label}: ${say(value, row)}`).join(", ");
    return [
      element("span", {}, row.label),
      element("span", { class: "bar", role: "img", "aria-label": text }, ...pieces),
      element("span", { class: "quiet" }, number(sum(row.values))),
    ];
  };
  const body = element("div", { class: "bars" }, ...rows.flatMap(barOf));
  return element("figure", { class: "graph" }, element("figcaption", {}, title), keyOf(parts), body);
}

function shareBars(title, modes, rows) {
  const everyone = (row) => sum(row.values);
  const percent = (value, row) => `${number((100 * value) / everyone(row))}%`;
  const shown = rows.filter((row) => everyone(row) > 0);
  return bars(titleOf({ label: title, unit: "and travelers an hour" }), modes, shown, everyone, percent);
}

function sharesSection({ bands, pairs, allPairs }, modes, figure) {
  const byLength = bands.map(({ miles, travelers }, index) => ({
    label: `${bands[index - 1]?.miles ?? 0} to ${miles} mi`,
    values: travelers,
  }));
  const byPair = pairs.slice(0, BUSIEST).map((pair) => ({ label: nameOfPair(pair), values: pair.travelers }));
  const columns = [
    { head: "Mode", cell: (mode) => mode.label },
    ...[
      ["share", "Share"],
      ["cost", "Cost per traveler"],
      ["waitTime", "Mean wait"],
      ["vehicleMiles", "Vehicle-miles"],
      ["emptyMiles", "Of them empty"],
      ["busyCars", "Cars in use"],
      ["profit", "Profit"],
    ].map(([prefix, label]) => ({
      head: titleOf({ label, unit: figure(`${prefix}.${modes.at(-1).key}`).unit }),
      cell: (mode) => figure(`${prefix}.${mode.key}`).text,
    })),
  ];
  return section(
    "modes",
    "Who takes what",
    "A cost is money and the worth of time, as a mean over those who take the mode.",
    table("Modes", columns, modes),
    grid("halves", [
      shareBars("Shares by length of trip", modes, byLength),
      shareBars(allPairs > BUSIEST ? "Shares on the busiest pairs" : "Shares by pair", modes, byPair),
    ]),
  );
}

function milesSection(modes, figure) {
  const miles = (name) => figure(name).value;
  const driven = [
    { ...modes[0], miles: miles("vehicleMiles.solo") },
    ...modes.slice(FIRST_PLATFORM).flatMap((mode) => {
      const empty = miles(`emptyMiles.${mode.key}`);
      return [
        { ...mode, miles: miles(`vehicleMiles.${mode.key}`) - empty },
        { ...mode, label: `${mode.label}, empty`, faint: true, miles: empty },
      ];
    }),
  ];
  const withTransit = miles("vehicleMilesWithTransit");
  const values = driven.map((part) => part.miles);
  const rows = [
    { label: "Driven", values: [...values, 0] },
    { label: "With transit riders as cars", values: [...values, withTransit - miles("vehicleMiles")] },
  ];
  const title = titleOf({ label: "Vehicle-miles", unit: "in an hour" });
  return section(
    "miles",
    "Vehicle-miles",
    "The second count gives every transit rider a car, as Pang, Dessouky and Gu do. Neither counts buses or trains.",
    bars(
      title,
      [...driven, modes[1]],
      rows,
      () => withTransit,
      (value) => number(value),
    ),
  );
}

/** A dot for each pair and mode. */
function scatter(y, pairs, modes, figureOf) {
  const x = axis("Length of trip by road", "mi");
  const pointsOf = (mode) => pairs.map((pair) => ({ pair, value: figureOf(pair, mode.index) ?? NaN }));
  const shown = modes.filter((mode) => pointsOf(mode).some(({ value }) => Number.isFinite(value)));
  const draw = (across, up) => {
    const spotsOf = (mode) =>
      pointsOf(mode).map(({ pair, value }) => ({
        x: across.at(pair.miles),
        y: up.at(value),
        tell: () => `${nameOfPair(pair)}\n${mode.label}: ${amount(y, value)}`,
      }));
    const placesOf = (mode) => spotsOf(mode).map((spot) => [spot.x, spot.y]);
    const nodes = shown.map((mode) => svg("g", { class: mode.tone }, marks("ring", placesOf(mode))));
    return { nodes, spots: shown.flatMap(spotsOf) };
  };
  const ys = shown.flatMap(pointsOf).map(({ value }) => value);
  const xs = pairs.map((pair) => pair.miles);
  return shown.length > 0 && graph({ x, y, xs, ys, draw, key: keyOf(shown), height: 240 }).node;
}

function pairsSection({ pairs, allPairs }, modes, currency) {
  const [cost, wait] = [axis("Cost by each mode", currency), axis("Wait of those who ride", "min")];
  const share = kpiQuantity("", "share");
  const column = (label, quantity, rank) => ({
    head: titleOf({ label, unit: quantity.unit }),
    key: label,
    rank: (pair) => rank(pair) ?? NaN,
    cell: (pair) => quantity.text(rank(pair) ?? NaN),
  });
  const offered = modes.filter(({ index }) => pairs.some((pair) => pair.costs[index] !== null));
  const columns = [
    { head: "Pair", cell: nameOfPair },
    column("Travelers", kpiQuantity("", "count"), (pair) => Number(sum(pair.travelers).toPrecision(9))),
    ...offered.flatMap(({ label, index }) => [
      column(`${label}: share`, share, (pair) => (100 * pair.travelers[index]) / sum(pair.travelers)),
      column(`${label}: cost`, cost, (pair) => pair.costs[index]),
      ...(index > 0 ? [column(`${label}: wait`, wait, (pair) => pair.waits[index])] : []),
    ]),
  ];
  const list = new LongTable("Pairs", columns, { key: "Travelers", sign: -1, limit: 12 });
  list.show(pairs);
  return section(
    "pairs",
    "Costs and waits by pair",
    "Where a platform's cars are scarce, its wait grows until it costs as much as the next mode.",
    grid("halves", [
      scatter(cost, pairs, modes, (pair, mode) => pair.costs[mode]),
      scatter(wait, pairs, modes, (pair, mode) => (pair.travelers[mode] > 0 ? pair.waits[mode] : null)),
    ]),
    list.node,
    allPairs > pairs.length && note(`These are the busiest ${number(pairs.length)}. pairs.csv has all pairs.`),
  );
}

function solverSection(residuals) {
  const x = axis("Round", "count", { whole: true, text: (round) => number(round) });
  const text = (power) => (10 ** power).toExponential(1);
  const y = axis("Residual, as a power of ten", "", { whole: true, text });
  const points = residuals.map((residual, round) => ({ x: round + 1, y: Math.log10(Math.max(1e-16, residual)) }));
  const intro = "The residual is the most by which a mode in use costs more than the cheapest, as a share of its cost.";
  return section("solver", "Convergence", intro, lineGraph({ x, y, lines: [{ label: "", points }] }));
}

export function modesParts(result, _rows, kpis) {
  const figure = (key) => {
    const quantity = kpis.get(key) ?? kpiQuantity(key);
    const value = quantity.of(result);
    return { value, unit: quantity.unit, text: quantity.text(value), said: amount(quantity, value) };
  };
  const { details } = result;
  const rounds = counted(figure("rounds").value, "round");
  const solver = details ? [solverSection(details.residuals)] : [];
  if (!Number.isFinite(figure("vehicleMiles").value)) {
    const facts = [["Equilibrium", `Not reached after ${rounds}`]];
    return { answer: "The solver found no equilibrium.", details: [], sections: solver, facts };
  }
  const modes = details?.modes.map((key, index) => ({ key, index, label: NAMES[index] ?? key, tone: toneOf(index) }));
  const [hail, transit, solo] = ["hailShare", "share.transit", "share.solo"].map((key) => figure(key).said);
  const [miles, empty] = ["vehicleMiles", "emptyMiles"].map((key) => number(figure(key).value));
  const charts = details && [
    sharesSection(details, modes, figure),
    milesSection(modes, figure),
    pairsSection(details, modes, currencyOf(kpis)),
  ];
  return {
    answer: `Of ${number(figure("travelers").value)} travelers an hour, ${hail} hail, ${transit} take transit and ${solo} drive.`,
    details: [`Cars cover ${miles} miles an hour between them, of which ${empty} are empty.`],
    sections: [...(charts ?? []), ...solver],
    facts: [["Equilibrium", `Reached after ${rounds}`]],
  };
}
