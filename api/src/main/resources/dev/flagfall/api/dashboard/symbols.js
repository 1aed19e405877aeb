import { element } from "./dom.js";

export const MAP_BACKGROUND = "#0e1b2e";

// Paths reach about 1 from their center. Vehicles are in the order of a map frame's `state`.
export const VEHICLES = [
  {
    count: "vacant",
    label: "Vacant",
    color: "#c3cedb",
    path: "M-.7 0a.7 .7 0 1 0 1.4 0a.7 .7 0 1 0-1.4 0",
    hollow: true,
  },
  { count: "pickingUp", label: "Picking up", color: "#ffb833", path: "M0-1.1L1.1 .85H-1.1z" },
  { count: "occupied", label: "Occupied", color: "#45a9ee", path: "M-.75-.75h1.5v1.5h-1.5z" },
];

export const PASSENGERS = {
  count: "waiting",
  label: "Passengers waiting",
  color: "#ff7fb0",
  path: "M-.3-1.1h.6v.8h.8v.6h-.8v.8h-.6v-.8h-.8v-.6h.8z",
};

// From each percentage of a zone's free-flow speed. Slower is lighter too, so that hue is not the only cue.
export const SPEED_BANDS = [
  { from: 85, label: "85+", road: "#3b506e", ground: MAP_BACKGROUND },
  { from: 70, label: "70", road: "#6b5a86", ground: "#2b2447" },
  { from: 55, label: "55", road: "#96587f", ground: "#50284f" },
  { from: 40, label: "40", road: "#bf5f66", ground: "#7a2c48" },
  { from: 0, label: "less", road: "#e58060", ground: "#a53a30" },
];

/** A canvas with the symbol at its center. The radius is in device pixels. */
export function drawSymbol({ color, path, hollow }, radius) {
  const size = 2 * Math.ceil(1.3 * radius) + 1;
  const canvas = element("canvas", { width: size, height: size, "aria-hidden": true });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  const shape = new Path2D(path);
  context.setTransform(radius, 0, 0, radius, size / 2, size / 2);
  context.strokeStyle = hollow ? color : MAP_BACKGROUND;
  context.lineWidth = 0.36;
  context.lineJoin = "round";
  context.stroke(shape);
  context.fillStyle = hollow ? MAP_BACKGROUND : color;
  context.fill(shape);
  return canvas;
}
