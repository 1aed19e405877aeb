import { element, setMessage, svg } from "./dom.js";
import { titleOf } from "./quantities.js";
import { scaleOf, widthOfLabels } from "./scale.js";

const TOP = 8;
const RIGHT = 12;
const BOTTOM = 20;
const REACH = 28;

/** A box of a fixed height that shows the nodes of `draw(width)`, and draws them again when its width changes. */
export function canvasOf(height, attributes, draw) {
  const picture = svg("svg", attributes);
  const node = element("div", { class: "graph-frame" }, picture);
  node.style.setProperty("--height", `${height}px`);
  let width = 0;
  new ResizeObserver(() => {
    if (node.clientWidth > 0 && node.clientWidth !== width) {
      width = node.clientWidth;
      picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
      picture.replaceChildren(...draw(width));
    }
  }).observe(node);
  return { node, picture };
}

export function pointerIn(picture, event) {
  return new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM().inverse());
}

function gridOf(across, up) {
  const columns = across.ticks.flatMap(({ value, label }) => [
    svg("path", { d: `M${across.at(value)} ${up.start}V${up.end}` }),
    svg("text", { x: across.at(value), y: up.start + 15, "text-anchor": "middle" }, label),
  ]);
  const rows = up.ticks.flatMap(({ value, label }) => [
    svg("path", { class: value === 0 ? "zero" : "", d: `M${across.start} ${up.at(value)}H${across.end}` }),
    svg("text", { x: across.start - 5, y: up.at(value) + 4, "text-anchor": "end" }, label),
  ]);
  return svg("g", { class: "graph-grid" }, ...columns, ...rows);
}

/**
 * A chart of quantity `y` against quantity `x`, whose axes hold `xs` and `ys`. `draw(across, up)` gets the two scales
 * and gives `{nodes, spots}`. A spot is `{x, y, tell, pick}`: `tell()` is shown near the pointer, and a click calls `pick`.
 */
export function graph({ x, y, xs, ys, draw, height = 190, title = titleOf(y), foot = titleOf(x), key = null }) {
  const layer = svg("g");
  const cursor = svg("circle", { class: "graph-cursor", r: 0 });
  const tip = element("p", { class: "graph-tip", hidden: "" });
  let scales;
  let spots = [];

  const redraw = () => {
    if (scales) {
      const drawn = draw(...scales);
      layer.replaceChildren(...drawn.nodes);
      spots = drawn.spots;
    }
  };
  const { node, picture } = canvasOf(
    height,
    { role: "img", "aria-label": `${y.label} against ${x.label}` },
    (width) => {
      const up = scaleOf(y, ys, height - BOTTOM, TOP, 36);
      scales = [scaleOf(x, xs, widthOfLabels(up.ticks) + 8, width - RIGHT, 56), up];
      redraw();
      return [gridOf(...scales), layer, cursor];
    },
  );

  const nearest = (event) => {
    const pointer = pointerIn(picture, event);
    const distance = (spot) => (spot ? Math.hypot(spot.x - pointer.x, spot.y - pointer.y) : REACH);
    return spots.reduce((best, spot) => (distance(spot) < distance(best) ? spot : best), null);
  };
  const point = (spot) => {
    setMessage(tip, spot?.tell());
    cursor.setAttribute("r", spot ? 6 : 0);
    if (spot) {
      cursor.setAttribute("transform", `translate(${spot.x} ${spot.y})`);
      tip.style.left = `${Math.max(0, Math.min(spot.x - tip.offsetWidth / 2, node.clientWidth - tip.offsetWidth))}px`;
      tip.style.bottom = `${height - spot.y + 10}px`;
    }
  };
  picture.addEventListener("pointermove", (event) => point(nearest(event)));
  picture.addEventListener("pointerleave", () => point(null));
  picture.addEventListener("click", (event) => {
    point(nearest(event));
    nearest(event)?.pick?.();
  });
  node.append(tip);

  const caption = element("figcaption", {}, title);
  const footer = element("p", { class: "graph-foot" }, foot);
  return { node: element("figure", { class: "graph" }, caption, key, node, footer), redraw };
}
