import { element } from "../dashboard/dom.js";
import { duration } from "../dashboard/format.js";
import { graph } from "../dashboard/graph.js";
import { marks } from "../dashboard/marks.js";
import { amount, estimate, kpiQuantity, titleOf } from "../dashboard/quantities.js";
import { table } from "../dashboard/table.js";
import { grid, note, section } from "./parts.js";

const SPEED = "zoneSpeed.";
const DENSITY = "zoneDensity.";
const FIGURES = new Map([
  [SPEED, "Speed"],
  [DENSITY, "Density"],
  ["zoneQueue.", "Queued to leave"],
  ["zoneGridlock.", "Gridlock"],
]);
const MOST_DIAGRAMS = 24;

const density = { ...kpiQuantity("", "vehicles/km"), label: "Density", fromZero: true };
const flow = { ...kpiQuantity("", "vehicles/h"), label: "Flow", fromZero: true };
const speed = kpiQuantity("", "km/h");

export function isOfZone(name) {
  return FIGURES.has(name.slice(0, name.indexOf(".") + 1));
}

function statesOf(zone, rows) {
  return rows
    .map((row) => ({ time: row.time, density: row[DENSITY + zone], speed: row[SPEED + zone] }))
    .filter((state) => Number.isFinite(state.density) && Number.isFinite(state.speed))
    .map((state) => ({ ...state, flow: state.density * state.speed }));
}

/** `extent` has the largest density and flow of any zone, so that all diagrams share their axes. */
function diagramOf(zone, states, extent) {
  const draw = (across, up) => {
    const spots = states.map((state) => ({
      x: across.at(state.density),
      y: up.at(state.flow),
      tell: () =>
        [
          `After ${duration(state.time)}`,
          amount(speed, state.speed),
          amount(density, state.density),
          amount(flow, state.flow),
        ].join("\n"),
    }));
    const places = spots.map(({ x, y }) => [x, y]);
    return { nodes: [marks("speck", places)], spots };
  };
  const title = titleOf({ label: `Flow in ${zone}`, unit: flow.unit });
  return graph({ x: density, y: flow, xs: [0, extent.density], ys: [0, extent.flow], draw, title, height: 160 }).node;
}

function diagramsOf(zones, rows) {
  const states = new Map(zones.map((zone) => [zone, statesOf(zone, rows)]));
  const peak = (zone, figure) => Math.max(0, ...states.get(zone).map((state) => state[figure]));
  const densest = [...zones].sort((a, b) => peak(b, "density") - peak(a, "density")).slice(0, MOST_DIAGRAMS);
  const largest = (figure) => Math.max(...densest.map((zone) => peak(zone, figure)));
  const extent = { density: largest("density"), flow: largest("flow") };
  const shown = zones.filter((zone) => densest.includes(zone));
  const which = shown.length < zones.length ? ` These are the ${shown.length} zones that got densest.` : "";
  return [
    element("h3", {}, "Macroscopic fundamental diagrams"),
    note(
      "Each dot is one interval of the run, and flow is density times speed in one lane. Where the dots bend down, " +
        `more vehicles get less done. Queues at a zone's boundary put dots below its curve.${which}`,
    ),
    grid(
      "small mfds",
      shown.map((zone) => diagramOf(zone, states.get(zone), extent)),
    ),
  ];
}

/** Nothing, unless the city is congested. */
export function zonesSection(result, kpis, rows) {
  const zones = [...kpis.keys()].filter((name) => name.startsWith(SPEED)).map((name) => name.slice(SPEED.length));
  if (zones.length === 0) {
    return null;
  }
  const columns = [...FIGURES].map(([prefix, label]) => ({
    head: titleOf({ label, unit: kpis.get(prefix + zones[0]).unit }),
    cell: (zone) => estimate(kpis.get(prefix + zone), result),
  }));
  return section(
    "zones",
    "Zones",
    "Means over the measured window. Density is vehicles to a kilometer of lane.",
    table("Zones", [{ head: "Zone", cell: (zone) => zone }, ...columns], zones),
    ...(rows.length > 0 ? diagramsOf(zones, rows) : []),
  );
}
