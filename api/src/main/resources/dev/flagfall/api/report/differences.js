import { element, svg } from "../dashboard/dom.js";
import { capitalized, DASH, listed, lowered, withUnit } from "../dashboard/format.js";
import { decimals, estimate, margin, nameOf } from "../dashboard/quantities.js";
import { signOf } from "../dashboard/study.js";
import { stackingTable, verdict } from "./parts.js";

/** In percent. A larger change runs off the chart, so that it does not flatten the rest. */
const REACHES = [1, 2, 5, 10, 20, 50, 100];

/** How a KPI differs from one point to another. `paired` is its entry among a result's differences. */
export function changeOf(quantity, from, to, paired) {
  const mean = quantity.scaled(paired?.mean);
  const halfWidth = quantity.scaled(paired?.ci95);
  const isClear = Boolean(paired?.distinguishable);
  const direction = signOf(quantity) * mean > 0 ? "good" : "bad";
  return { quantity, from, to, mean, halfWidth, isClear, tone: isClear && quantity.goal ? direction : "plain" };
}

/** The size of a difference, where that of two shares is in points. */
export function sizeOf({ quantity, from, mean }) {
  return withUnit(quantity.text(Math.abs(mean), quantity.of(from)), quantity.unit === "%" ? "points" : quantity.unit);
}

export function signedOf(change) {
  const { quantity, from, mean, halfWidth } = change;
  const text = Number.isFinite(mean) ? `${["−", "", "+"][Math.sign(mean) + 1]}${sizeOf(change)}` : DASH;
  const interval = element("span", { class: "quiet" }, margin(quantity, halfWidth, quantity.of(from)));
  return element("span", { class: "estimate" }, element("strong", {}, text), " ", interval);
}

export function verdictOf({ mean, halfWidth, isClear, tone }) {
  if (isClear) {
    const words = { good: "✓ Better", bad: "✗ Worse", plain: mean > 0 ? "↑ Higher" : "↓ Lower" };
    return verdict(tone, words[tone]);
  }
  if (!Number.isFinite(mean + halfWidth)) {
    return verdict("unclear", Number.isFinite(mean) ? "No interval" : "Undefined");
  }
  return verdict("unclear", mean === 0 && halfWidth === 0 ? "= The same" : "≈ Within noise");
}

/** Such as "passengers gain, while the platform loses". Null if no stakeholder's lot clearly changes. */
export function whoGains(changes) {
  const clause = (tone, verb) => {
    const names = changes.filter((change) => change.tone === tone).flatMap(({ quantity }) => quantity.who ?? []);
    return names.length > 0 && `${listed(names)} ${verb}${names.length === 1 && !names[0].endsWith("s") ? "s" : ""}`;
  };
  return [clause("good", "gain"), clause("bad", "lose")].filter(Boolean).join(", while ") || null;
}

/** Where a fleet changes size, each driver can gain while the drivers lose in all. `changeIn(name)` gives any change. */
export function caveatsOf(changes, changeIn) {
  return changes
    .filter(({ quantity, isClear }) => isClear && quantity.who && quantity.key.startsWith("driverProfit."))
    .map((each) => [each, changeIn(each.quantity.key.replace("driver", "totalDriver"))])
    .filter(([each, total]) => total.isClear && each.mean * total.mean < 0)
    .map(([each, total]) => {
      const [verb, move] = each.mean > 0 ? ["gain", "falls"] : ["lose", "rises"];
      return `${capitalized(each.quantity.who)} ${verb} per head, but their total profit ${move} by ${sizeOf(total)}.`;
    });
}

export function labelsOf(changes) {
  return listed(changes.map(({ quantity }) => lowered(quantity.label)));
}

/** Names what may be chance, if anything may. */
export function unclearOf(changes) {
  const unclear = changes.filter(({ isClear, mean }) => !isClear && Number.isFinite(mean) && mean !== 0);
  return unclear.length > 0 ? `The change in ${labelsOf(unclear)} cannot be told from noise.` : null;
}

function percentOf({ quantity, from }, value) {
  return (100 * value) / Math.abs(quantity.of(from));
}

function barOf(change, reach) {
  const [middle, spread] = [percentOf(change, change.mean), percentOf(change, change.halfWidth) || 0];
  const place = (percent) => 50 + (48 * Math.min(Math.max(percent, -reach), reach)) / reach;
  const line = (kind, from, to) => svg("line", { class: kind, x1: `${from}%`, x2: `${to}%`, y1: 13, y2: 13 });
  const picture = svg("svg", { "aria-hidden": true }, svg("line", { x1: "50%", x2: "50%", y1: -12, y2: 38 }));
  if (!Number.isFinite(middle)) {
    return element("span", { class: "change" }, picture, element("span", {}, DASH));
  }
  const x = `${place(middle)}%`;
  picture.append(
    line("change-bar", 50, place(middle)),
    line("change-interval", place(middle - spread), place(middle + spread)),
    Math.abs(middle) > reach
      ? svg("text", { x, y: 18, "text-anchor": "middle" }, middle > 0 ? "▶" : "◀")
      : svg("circle", { cx: x, cy: 13, r: 3, class: change.isClear ? "" : "hollow" }),
  );
  const text = `${middle > 0 ? "+" : ""}${decimals(middle, Math.abs(middle) < 100 ? 1 : 0)}%`;
  return element("span", { class: `change ${change.tone}` }, picture, element("span", {}, text));
}

/** Both sides, the paired difference, and a chart of it as a percentage of the first side. */
export function differenceTable(changes, fromLabel, toLabel) {
  const sizes = changes.map((change) => percentOf(change, Math.abs(change.mean) + (change.halfWidth || 0)));
  const largest = Math.max(0, ...sizes.filter(Number.isFinite));
  const reach = REACHES.find((percent) => percent >= largest) ?? REACHES.at(-1);
  const columns = [
    { head: "Measure", cell: ({ quantity }) => nameOf(quantity) },
    { head: fromLabel, cell: ({ quantity, from }) => estimate(quantity, from) },
    { head: toLabel, cell: ({ quantity, to }) => estimate(quantity, to) },
    { head: "Difference", cell: signedOf },
    { head: "Relative change", kind: "chart-cell", cell: (change) => barOf(change, reach) },
    { head: "Verdict", kind: "prose", cell: verdictOf },
  ];
  const node = stackingTable("Differences", columns, changes);
  const ticks = [`−${reach}%`, "0", `+${reach}%`].map((tick) => element("span", {}, tick));
  node.querySelector("thead .chart-cell").append(element("span", { class: "change-axis quiet" }, ...ticks));
  return node;
}
