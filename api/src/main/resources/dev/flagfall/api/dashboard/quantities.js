// A quantity is what an axis or a column shows: a KPI or a variable. It has a `key`, a `label` and a `unit`;
// `of(point)` reads it in that unit, or gives NaN; and `text(value)` writes it without the unit.
import { element } from "./dom.js";
import { DASH, withUnit } from "./format.js";
import { kpiTermsOf } from "./kpi-terms.js";
import { describeValue, subjectOf, termsOf, toField } from "./lever-terms.js";

const UNITS = new Map([
  ["share", "%"],
  ["count", ""],
]);
const formats = new Map();

export function decimals(value, digits) {
  if (!Number.isFinite(value)) {
    return DASH;
  }
  if (digits > 6) {
    return (value === 0 ? "0" : value.toExponential(1)).replaceAll("-", "−");
  }
  if (!formats.has(digits)) {
    const options = { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay: "negative" };
    formats.set(digits, new Intl.NumberFormat("en-US", options));
  }
  return formats.get(digits).format(value).replace("-", "−");
}

/** The decimals that it takes to reach a value's first digit. */
function depthOf(value) {
  return value && Number.isFinite(value) ? Math.max(0, -Math.floor(Math.log10(Math.abs(value)))) : 0;
}

/** Four digits or the whole number, without trailing zeros. */
function setting(value) {
  const rounded = Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4));
  const [, fraction = ""] = rounded.toFixed(12).replace(/0+$/, "").split(".");
  return decimals(rounded, fraction.length);
}

function scalerOf(unit) {
  return (value) => (Number.isFinite(value) ? value * (unit === "share" ? 100 : 1) : NaN);
}

/** `goal` is a study's, where it has one for this KPI. */
export function kpiQuantity(key, unit = "", goal = undefined) {
  const terms = kpiTermsOf(key);
  const scaled = scalerOf(unit);
  const digitsOf = (size) => {
    if (size >= (unit === "count" ? 100 : 1000)) {
      return 0;
    }
    return UNITS.has(unit) ? 1 : 2;
  };
  return {
    key,
    label: terms.label,
    unit: UNITS.get(unit) ?? unit,
    goal: goal ?? terms.goal,
    who: (goal ?? terms.goal) === terms.goal ? terms.who : undefined,
    scaled,
    of: (point) => scaled(point?.kpis[key]?.mean),
    marginOf: (point) => scaled(point?.kpis[key]?.ci95),
    /** Has as many decimals as `beside`, unless that would show a small value as zero. */
    text: (value, beside = value) => decimals(value, Math.max(digitsOf(Math.abs(beside)), depthOf(value))),
  };
}

/** A quantity for each KPI that any of the points has, by name. */
export function kpiQuantities(points, objectives = []) {
  const goals = new Map(objectives.map(({ name, goal }) => [name, goal]));
  const found = new Map();
  for (const point of points) {
    for (const [key, { unit }] of Object.entries(point?.kpis ?? {})) {
      if (!found.has(key)) {
        found.set(key, kpiQuantity(key, unit, goals.get(key)));
      }
    }
  }
  return found;
}

/** Results name their currency only as the unit of KPIs. */
export function currencyOf(kpis) {
  return (kpis.get("platformProfit") ?? kpis.get("passengerCost"))?.unit ?? "";
}

/** A sweep of a study reaches its scenario's keys through a prefix, and a variable's bounds through another. */
function keyTermsOf(key, currency) {
  const [, bounded, end] = key.match(/^variables\.(.+)\.(from|to)$/) ?? [];
  if (bounded) {
    const terms = termsOf(bounded, currency);
    return { ...terms, label: `${terms.label} ${end === "to" ? "cap" : "floor"}` };
  }
  return termsOf(key.replace(/^scenario\./, ""), currency);
}

export function keyLabel(key) {
  return subjectOf(keyTermsOf(key, ""));
}

/** A value as users write it, in plain language: 0.85 for a share becomes "85%". */
export function keyValue(key, value, currency) {
  if (value === null || value === undefined) {
    return "not set";
  }
  const terms = keyTermsOf(key, currency);
  if (Array.isArray(value) && value.every(Number.isFinite)) {
    const ends = new Set([Math.min(...value), Math.max(...value)].map(setting));
    return withUnit([...ends].join(" to "), terms.unit);
  }
  const written = typeof value === "object" ? JSON.stringify(value) : String(value);
  const text = /^[\d.]+[a-z%]*$/.test(written) ? toField(terms, written) : written;
  const isAmount = !terms.isText && /^-?\d+(\.\d+)?$/.test(text);
  return isAmount ? withUnit(setting(Number(text)), terms.unit) : describeValue(terms, text);
}

export function variableQuantity(variable, index, currency) {
  const { key, kind } = variable;
  const usual = keyTermsOf(key, currency).unit;
  const choices = kind === "choice" ? variable.choices.map((choice) => keyValue(key, choice, currency)) : null;
  const unit = choices ? "" : variable.unit || (usual === "%" ? "share" : usual);
  const scaled = scalerOf(unit);
  const text = (value) => (Number.isFinite(value) ? (choices?.[value] ?? setting(value)) : DASH);
  return {
    key,
    // A schedule lies at its mean on an axis or in a column.
    label: keyLabel(key) + (kind === "schedule" ? ", mean" : ""),
    ownLabel: keyLabel(key),
    isSchedule: kind === "schedule",
    unit: UNITS.get(unit) ?? unit,
    choices,
    whole: kind === "integer" || kind === "choice",
    span: [scaled(variable.from), scaled(variable.to)],
    scaled,
    of: (point) => scaled(point?.at[index]),
    text,
  };
}

export function amount(quantity, value) {
  return Number.isFinite(value) ? withUnit(quantity.text(value), quantity.unit) : DASH;
}

/** A variable's value with its unit, even where it is not among the choices. */
export function settingOf(variable, point) {
  const value = variable.of(point);
  return Number.isFinite(value) ? amount(variable, value) : keyValue(variable.key, point.variables[variable.key], "");
}

/** Such as "± 0.19", or nothing where there is no interval or the figure is exact. */
export function margin(quantity, halfWidth, mean) {
  return halfWidth > 0 && Number.isFinite(mean) ? `±\u00a0${quantity.text(halfWidth, mean)}` : "";
}

/** A mean, and its interval in quiet type. */
export function estimate(quantity, point) {
  const mean = quantity.of(point);
  const interval = element("span", { class: "quiet" }, margin(quantity, quantity.marginOf?.(point), mean));
  return element("span", { class: "estimate" }, quantity.text(mean), " ", interval);
}

export function titleOf({ label, unit }) {
  return element("span", {}, label, " ", element("span", { class: "quiet" }, unit));
}

/** The label and unit, over the name that files and commands use. */
export function nameOf(quantity) {
  return element("span", { class: "named" }, titleOf(quantity), element("code", {}, quantity.key));
}
