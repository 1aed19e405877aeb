import { counted } from "../dashboard/format.js";
import { decimals } from "../dashboard/quantities.js";
import { extent } from "../dashboard/scale.js";
import { LongTable } from "../dashboard/table.js";
import { linkMap } from "./link-map.js";
import { grid, note, section } from "./parts.js";

const PLAIN = { color: "#c5cdd8", width: 1.2 };
const HEAT = ["#e9b949", "#e07b26", "#c0341d", "#6b0f2b"];
const FUNDS = ["#8cc9b0", "#3aa183", "#0b7059", "#053b33"];
const FIRST_LINKS = 10;

const rounded = (value) => Number(value.toPrecision(2));
const binOf = (value, bounds) => bounds.filter((bound) => value >= bound).length;

/** A plain class below the first bound, and ever darker and wider ones from each. */
function classesOf(first, bounds, colors) {
  const labelOf = (bound, index) => (index + 1 < bounds.length ? `${bound}–${bounds[index + 1]}` : `${bound} or more`);
  const rest = bounds.map((bound, index) => ({
    label: labelOf(bound, index),
    color: colors[index],
    width: 1.8 + 0.7 * index,
  }));
  return [{ ...PLAIN, label: first }, ...rest];
}

function loadMaps(details, states, tell) {
  const loads = states[0].load.toSorted((a, b) => a - b);
  const bounds = loads[Math.floor(loads.length / 2)] > 1 ? [1, 1.5, 2, 2.5] : [0.5, 0.8, 1, 1.5];
  const classes = classesOf(`Below ${bounds[0]}`, bounds, HEAT);
  return states.map(({ label, load }) =>
    linkMap(details, {
      title: `${label}: volume over capacity`,
      classes,
      classOf: (link) => binOf(load[link], bounds),
      tell,
    }),
  );
}

function changeMap(details, tell) {
  const changes = details.after.load.map((load, link) => load - details.before.load[link]);
  const [, largest] = extent(changes.map(Math.abs));
  if (largest < 1e-4) {
    return null;
  }
  const [small, large] = [rounded(largest / 10), rounded(largest / 2.5)];
  const classes = [
    { label: `Down ${large} or more`, color: "#08519c", width: 3.8 },
    { label: `Down ${small} or more`, color: "#6baed6", width: 2.4 },
    { ...PLAIN, label: "About the same" },
    { label: `Up ${small} or more`, color: "#f0a35e", width: 2.4 },
    { label: `Up ${large} or more`, color: "#b5470b", width: 3.8 },
  ];
  const classOf = (link) => binOf(changes[link], [-large, -small, small, large]);
  return linkMap(details, { title: "Change in volume over capacity", classes, classOf, tell });
}

function subsidyMap(details, currency, tell) {
  const { subsidy } = details.after;
  const [, largest] = extent(subsidy);
  const bounds = [0, 0.25, 0.5, 0.75].map((part) => rounded(part * largest));
  const classes = classesOf("None", bounds, FUNDS);
  const classOf = (link) => (subsidy[link] > 0 ? binOf(subsidy[link], bounds) : 0);
  return largest > 0
    ? linkMap(details, { title: `Subsidy for each ride (${currency})`, classes, classOf, tell })
    : null;
}

/** What is known of a link, as `{key, head, rank(link), cell(link)}`. */
function figuresOf({ after }, states, currency) {
  const figure = (key, head, rank, digits) => ({ key, head, rank, cell: (link) => decimals(rank(link), digits) });
  const digitsOf = (values) => (extent(values)[1] < 100 ? 2 : 0);
  const loads = states.map(({ label, load }, index) =>
    figure(`load${index}`, states.length > 1 ? `${label}: V/C` : "V/C", (link) => load[link], 2),
  );
  const isPaid = after.subsidy.some(Boolean);
  const paid = after.subsidy.map((subsidy, link) => subsidy * after.fleetFlow[link]);
  return [
    ...loads,
    figure("flow", "Vehicles", (link) => after.flow[link], digitsOf(after.flow)),
    after.fleetFlow.some(Boolean) && figure("fleet", "Rides", (link) => after.fleetFlow[link], digitsOf(after.flow)),
    isPaid && figure("subsidy", `Subsidy a ride (${currency})`, (link) => after.subsidy[link], 3),
    isPaid && figure("paid", `Paid (${currency})`, (link) => paid[link], digitsOf(paid)),
  ].filter(Boolean);
}

/** The maps, where the network has coordinates, and the table of links. */
export function networkSection(details, currency) {
  const { nodes, links, before, after } = details;
  const states = [before, after].filter(Boolean);
  const figures = figuresOf(details, states, currency);
  const nameOf = (link) => `${nodes[links[link].from].id} → ${nodes[links[link].to].id}`;
  const tell = (link) => [nameOf(link), ...figures.map(({ head, cell }) => `${head}: ${cell(link)}`)].join("\n");
  const columns = [{ head: "Link", cell: nameOf }, { head: "Key", cell: (link) => links[link].key }, ...figures];
  const key = figures.at(-1).key === "paid" ? "paid" : `load${states.length - 1}`;
  const table = new LongTable("Links", columns, { key, sign: -1, limit: FIRST_LINKS });
  table.show([...links.keys()]);

  const maps = () => [
    ...loadMaps(details, states, tell),
    before && changeMap(details, tell),
    subsidyMap(details, currency, tell),
  ];
  const isPlaced = nodes.some(({ x }) => x !== null);
  return section(
    "network",
    "Congestion by link",
    `${counted(links.length, "link")}. V/C is volume over capacity.${isPlaced ? " Each direction is drawn on its right." : ""}`,
    isPlaced ? grid("link-maps", maps().filter(Boolean)) : note("The network has no coordinates, so there is no map."),
    table.node,
  );
}
