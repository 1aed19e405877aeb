export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86400;

export const DASH = "–";
const FIXED = [0, 1, 2].map(
  (digits) => new Intl.NumberFormat("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits }),
);
const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });
const LIST = new Intl.ListFormat("en-US");

export function number(value, digits = 0) {
  if (!Number.isFinite(value)) {
    return DASH;
  }
  const size = Math.abs(value);
  if (size >= 1e6) {
    return compact(value);
  }
  const text = FIXED[size >= 1000 ? 0 : digits].format(size);
  return value < 0 && /[1-9]/.test(text) ? `−${text}` : text;
}

export function compact(value) {
  return COMPACT.format(value).replace("-", "−");
}

export function withUnit(text, unit) {
  return /^[%×]|^$/.test(unit) ? text + unit : `${text} ${unit}`;
}

/** The page's time is seconds since midnight of a run's first day. */
export function day(time) {
  return `Day ${Math.floor(time / DAY) + 1}`;
}

export function timeOfDay(time, withSeconds = false) {
  const parts = [(time % DAY) / HOUR, (time % HOUR) / MINUTE, time % MINUTE];
  return parts
    .slice(0, withSeconds ? 3 : 2)
    .map((part) => String(Math.floor(part)).padStart(2, "0"))
    .join(":");
}

export function dayAndTime(time, withSeconds = false) {
  return `${day(time)}, ${timeOfDay(time, withSeconds)}`;
}

/** In its largest unit and the next, such as "5 h 20 min". */
export function duration(seconds) {
  const parts = [
    { count: Math.floor(seconds / DAY), unit: "d" },
    { count: Math.floor((seconds % DAY) / HOUR), unit: "h" },
    { count: Math.floor((seconds % HOUR) / MINUTE), unit: "min" },
    { count: Math.floor(seconds % MINUTE), unit: "s" },
  ];
  const largest = parts.findIndex(({ count }) => count > 0);
  const shown = parts.slice(largest, largest + 2).filter(({ count }) => count > 0);
  return shown.map(({ count, unit }) => `${count} ${unit}`).join(" ") || "0 s";
}

export function distance(meters) {
  return meters < 1000 ? `${compact(meters)} m` : `${number(meters / 1000)} km`;
}

/** "rideHail" becomes "Ride hail". */
export function words(name) {
  const spaced = name.replace(/([a-z])([A-Z])(?=[a-z])/g, (_, last, first) => `${last} ${first.toLowerCase()}`);
  return capitalized(spaced.replace(/(?!^)_/g, " "));
}

export function capitalized(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** For the middle of a sentence. An abbreviation keeps its capitals. */
export function lowered(text) {
  return text.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
}

export function listed(items) {
  return LIST.format(items);
}

export function counted(count, noun, plural = `${noun}s`) {
  return `${number(count)} ${count === 1 ? noun : plural}`;
}
