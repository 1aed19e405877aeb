import { byId, element, setText } from "./dom.js";
import { duration, number, withUnit } from "./format.js";
import { tilesOf } from "./measures.js";
import { sampleOf } from "./timeline.js";

export function showTiles(run) {
  const rolling = sampleOf(run);
  const whole = sampleOf(run, run.kpis);
  const title =
    run.rollingSeconds > 0
      ? `In the last ${duration(Math.min(run.rollingSeconds, run.rollingWindow))} of simulated time`
      : "No figures yet";
  setText(byId("tiles-title"), title);
  const list = byId("tiles");
  tilesOf(run).forEach((tile, index) => {
    const node = list.children[index] ?? list.appendChild(emptyTile(tile.title));
    setText(node.querySelector("strong"), number(tile.rolling.measure(rolling), tile.digits));
    setText(node.querySelector(".unit"), tile.rolling.unit);
    const overall = withUnit(number(tile.whole.measure(whole), tile.digits), tile.whole.unit);
    setText(node.querySelector(".whole"), run.time < run.warmUp ? "Warming up" : `${tile.whole.label} ${overall}`);
  });
}

function emptyTile(title) {
  return element(
    "div",
    { class: "tile card" },
    element("dt", {}, title),
    element("dd", {}, element("strong"), " ", element("span", { class: "unit quiet" })),
    element("dd", { class: "whole quiet" }),
  );
}
