const MULTIPLES = [1, 10, 30, 60, 120, 300, 1000, 3600];

export const DEFAULT_SPEED = 60;

/** The usual speeds and the given one, as the options of a menu. */
export function speedOptions(current) {
  const multiples = [...new Set([...MULTIPLES, current])].filter((speed) => speed !== "max").sort((a, b) => a - b);
  return [...multiples.map((speed) => [speed, label(speed)]), ["max", "Top speed"]];
}

export function chosenSpeed(select) {
  return select.value === "max" ? "max" : Number(select.value);
}

function label(speed) {
  return speed === 1 ? "Real time" : `${speed.toLocaleString("en-US")}× real time`;
}
