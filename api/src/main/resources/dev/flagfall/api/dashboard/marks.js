import { element, svg } from "./dom.js";

// Outlines about the current point, so that many marks can share one path.
const SHAPES = {
  dot: "m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0",
  box: "m-3-3h6v6h-6z",
  peak: "m0-4.5l4 7.5h-8z",
  kite: "m0-4.5l4.5 4.5-4.5 4.5-4.5-4.5z",
  wedge: "m0 4.5l4-7.5h-8z",
  speck: "m-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0",
  ring: "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
  cross: "m-3-3l6 6m0-6l-6 6",
  today: "m0-7l7 7-7 7-7-7z",
  star: "m0-10l2.9 6 6.6.9-4.8 4.6 1.2 6.6-5.9-3.2-5.9 3.2 1.2-6.6-4.8-4.6 6.6-.9z",
  picked: "m-6-6h12v12h-12z",
};
const CROWD = 400;

const isDrawn = ([x, y]) => Number.isFinite(x + y);

/** One shape at each [x, y] that is defined. In a crowd, marks that would all but hide each other are drawn once. */
export function marks(shape, places) {
  const cell = places.length > CROWD ? 4 : 0.1;
  const distinct = new Map();
  for (const place of places.filter(isDrawn)) {
    distinct.set(Math.round(place[0] / cell) * 1e5 + Math.round(place[1] / cell), place);
  }
  const d = [...distinct.values()].map(([x, y]) => `M${x} ${y}${SHAPES[shape]}`).join("");
  return svg("path", { class: `mark-${shape}`, d });
}

/** A line through the places, broken where one is undefined. */
export function trace(className, places) {
  const steps = places.map((place, index) => {
    const command = index > 0 && isDrawn(places[index - 1]) ? "L" : "M";
    return isDrawn(place) ? `${command}${place[0]} ${place[1]}` : "";
  });
  return svg("path", { class: className, d: steps.join("") });
}

/** Takes [label, ...nodes] for each entry. The nodes are drawn about the origin. */
export function legend(entries) {
  const sample = (nodes) =>
    svg("svg", { viewBox: "-14 -10 28 20", width: 28, height: 20, "aria-hidden": true }, ...nodes);
  const items = entries.map(([label, ...nodes]) => element("li", {}, sample(nodes), label));
  return element("ul", { class: "graph-legend" }, ...items);
}

export function markSample(shape) {
  return marks(shape, [[0, 0]]);
}

export function lineSample(className) {
  return svg("path", { class: className, d: "M-14 0H14" });
}
