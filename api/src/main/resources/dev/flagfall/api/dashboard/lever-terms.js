import { HOUR, MINUTE, withUnit, words } from "./format.js";

// How the field's number is read from the scenario's text, as the size of each suffix in the field's unit.
const PERCENT = { suffix: "%", sizes: { "": 100, "%": 1 } };
const KILOMETERS = { suffix: "km", sizes: { "": 1, m: 0.001, km: 1 } };
const SECONDS = { suffix: "s", sizes: { "": 1, ms: 0.001, s: 1, m: MINUTE, min: MINUTE, h: HOUR } };

const PLAIN_NUMBER = /^-?\d*[.,]?\d+$/;
const QUANTITY = /(\d+(?:\.\d+)?)([a-z%]*)/g;

function fleetTerms(currency) {
  return new Map([
    ["size", { label: "Fleet size", unit: "vehicles", main: true }],
    ["fare.perKm", { label: "Distance fare", unit: `${currency}/km`, main: true }],
    ["driverShare", { label: "Driver’s share", unit: "%", scale: PERCENT, main: true }],
    ["fare.base", { label: "Base fare", unit: `${currency}/trip` }],
    ["fare.perMinute", { label: "Time fare", unit: `${currency}/min` }],
    ["wage.base", { label: "Base wage", unit: `${currency}/trip` }],
    ["wage.perKm", { label: "Distance wage", unit: `${currency}/km`, main: true }],
    ["cost.parkingPerHour", { label: "Parking fee", unit: `${currency}/h` }],
    ["cancelCompensation", { label: "Cancellation compensation", unit: currency }],
    ["cancelPenalty", { label: "Cancellation fee", unit: currency }],
  ]);
}

// The city has these, and so may each zone.
const ZONE_TERMS = new Map([
  ["radius", { label: "Pickup radius", unit: "km", scale: KILOMETERS }],
  ["interval", { label: "Matching interval", unit: "seconds", scale: SECONDS }],
  ["surplusAbove", { label: "Surplus above", unit: "vehicles" }],
  ["shortageRatio", { label: "Shortage below", unit: "% of that", scale: PERCENT }],
]);

const MARKET_TERMS = new Map([
  ["demand.scale", { label: "Demand level", unit: "× normal", main: true }],
  ["demand.perMinute", { label: "Base demand", unit: "trips/min" }],
  ["traffic.background.scale", { label: "Other traffic", unit: "× normal", main: true }],
  ["dispatch.matching", { label: "Matching rule", unit: "", isText: true }],
]);

/** A lever's group, label and unit in plain language. One that is not known here gets them from its key. */
export function termsOf(key, currency) {
  const [section, ...path] = key.split(".");
  const fleet = section === "fleets" && path.length > 0 ? words(path.shift()) : null;
  const zone = section === "zones" && path.length > 0 ? `Zone ${path.shift()}` : null;
  const inner = path.join(".");
  const known = fleet ? fleetTerms(currency).get(inner) : (MARKET_TERMS.get(key) ?? ZONE_TERMS.get(inner));
  const terms = known ?? { label: words(path.join(" ") || section), unit: "", isText: true };
  return { ...terms, fleet, zone, group: fleet ?? zone ?? words(section) };
}

/** From the scenario's text to the field's unit: "1m30s" becomes "90". */
export function toField({ scale }, value) {
  const text = String(value ?? "");
  const parts = [...text.matchAll(QUANTITY)];
  if (!scale || parts.length === 0) {
    return text;
  }
  const total = parts.reduce((sum, [, amount, suffix]) => sum + amount * scale.sizes[suffix], 0);
  return Number.isNaN(total) ? text : String(Number(total.toPrecision(12)));
}

/** Anything but a plain number goes as typed, for the server to read or refuse. */
export function fromField({ scale }, text) {
  return scale && PLAIN_NUMBER.test(text) ? text + scale.suffix : text;
}

export function describeValue({ unit }, text) {
  return PLAIN_NUMBER.test(text) ? withUnit(text, unit) : text || "its default";
}

/** Such as "Taxi fleet size". */
export function subjectOf({ fleet, zone, label }) {
  const owner = fleet ?? zone;
  return owner ? `${owner} ${label.toLowerCase()}` : label;
}

/** Such as "Taxi fleet size to 500 vehicles". */
export function describeSetting(key, value, currency) {
  const terms = termsOf(key, currency);
  return `${subjectOf(terms)} to ${describeValue(terms, toField(terms, value))}`;
}
