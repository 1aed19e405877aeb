import { compact, DAY, day, HOUR, MINUTE, timeOfDay } from "./format.js";

const STEPS = [
  ...[1, 2, 5, 10, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 7, 14, 28, 100, 200, 500, 1000, 10_000, 100_000].map((count) => count * DAY),
];

const LOOK = {
  stroke: "#526176",
  font: `11px ${getComputedStyle(document.documentElement).fontFamily}`,
  grid: { stroke: "#e8ecf1", width: 1 },
  ticks: { show: false },
  gap: 4,
};

/** Names the day at each midnight, and at the first tick if no midnight is in view. */
function clockLabels(_plot, ticks) {
  const hasMidnight = ticks.some((time) => time % DAY === 0);
  return ticks.map((time, index) => {
    if (time % DAY === 0) {
      return day(time);
    }
    return index === 0 && !hasMidnight ? `${day(time)}, ${timeOfDay(time)}` : timeOfDay(time);
  });
}

export function clockAxis() {
  return { ...LOOK, size: 22, space: 66, incrs: STEPS, values: clockLabels };
}

export function valueAxis() {
  return { ...LOOK, size: 36, space: 24, values: (_plot, ticks) => ticks.map(compact) };
}

/** Always includes zero, so that a small change does not look like a large one. */
export function valueRange(_plot, lowest, highest) {
  return [Math.min(0, 1.1 * lowest), highest > 0 ? 1.1 * highest : 1];
}
