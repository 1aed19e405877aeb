import { element, setMessage, svg } from "../dashboard/dom.js";
import { canvasOf, pointerIn } from "../dashboard/graph.js";
import { legend } from "../dashboard/marks.js";
import { extent } from "../dashboard/scale.js";

const HEIGHT = 420;
const MARGIN = 24;
const REACH = 14;
const MOST_NAMED = 40;
const CROWD = 1500;

/** Each node's place in a box of that width, north up and to scale. A node without coordinates has NaN. */
function placesOf(nodes, width) {
  const [west, east] = extent(nodes.map(({ x }) => x));
  const [south, north] = extent(nodes.map(({ y }) => y));
  const fit = Math.min((width - 2 * MARGIN) / (east - west), (HEIGHT - 2 * MARGIN) / (north - south));
  const scale = Number.isFinite(fit) ? fit : 0;
  return nodes.map(({ x, y }) => [
    width / 2 + ((x ?? NaN) - (west + east) / 2) * scale,
    HEIGHT / 2 - ((y ?? NaN) - (south + north) / 2) * scale,
  ]);
}

/** A link keeps to the right of its center line, so that both directions of a road show. */
function segmentOf([x1, y1], [x2, y2], offset) {
  const length = Math.hypot(x2 - x1, y2 - y1) || 1;
  const [dx, dy] = [(x2 - x1) / length, (y2 - y1) / length];
  return { x: x1 - dy * offset, y: y1 + dx * offset, dx, dy, length };
}

function outlineOf({ x, y, dx, dy, length }, withArrow) {
  const at = (along, aside = 0) =>
    `${(x + dx * along - dy * aside).toFixed(1)} ${(y + dy * along + dx * aside).toFixed(1)}`;
  const barb = withArrow ? `M${at(0.6 * length)}L${at(0.6 * length - 7, 4)}` : "";
  return `M${at(0)}L${at(length)}${barb}`;
}

function distanceTo({ x, y, dx, dy, length }, pointer) {
  const along = Math.max(0, Math.min(length, (pointer.x - x) * dx + (pointer.y - y) * dy));
  return Math.hypot(x + dx * along - pointer.x, y + dy * along - pointer.y);
}

function namesOf(nodes, places) {
  return nodes.flatMap(({ id }, index) => {
    const [x, y] = places[index];
    const half = Math.max(9, 4 + 3.3 * id.length);
    const name = svg("text", { class: "link-name", x, y: y + 4 }, id);
    return Number.isFinite(x + y)
      ? [svg("rect", { class: "link-node", x: x - half, y: y - 9, width: 2 * half, height: 18, rx: 9 }), name]
      : [];
  });
}

/**
 * The network with each link in one of `classes`, which are `{label, color, width}`. `classOf(link)` gives its index,
 * and `tell(link)` the text near the pointer. Wider classes are drawn on top.
 */
export function linkMap({ nodes, links }, { title, classes, classOf, tell }) {
  const isNamed = nodes.length <= MOST_NAMED;
  const weight = links.length > CROWD ? 0.55 : isNamed ? 1.25 : 0.85;
  const strokeOf = ({ color, width }, d, scale) =>
    svg("path", { class: "link-line", stroke: color, "stroke-width": width * scale, d });
  let segments = [];
  const { node, picture } = canvasOf(HEIGHT, { role: "img", "aria-label": title }, (width) => {
    const places = placesOf(nodes, width);
    segments = links.map(({ from, to }) => segmentOf(places[from], places[to], (isNamed ? 2.6 : 1.6) * weight));
    const outlines = classes.map(() => []);
    segments.forEach((segment, link) => {
      if (Number.isFinite(segment.x + segment.y)) {
        outlines[classOf(link)].push(outlineOf(segment, isNamed));
      }
    });
    const order = [...classes.keys()].sort((a, b) => classes[a].width - classes[b].width);
    const strokes = order.map((index) => strokeOf(classes[index], outlines[index].join(""), weight));
    return [...strokes, ...(isNamed ? namesOf(nodes, places) : [])];
  });

  const tip = element("p", { class: "graph-tip", hidden: "" });
  picture.addEventListener("pointermove", (event) => {
    const pointer = pointerIn(picture, event);
    const distances = segments.map((segment) => distanceTo(segment, pointer));
    const [least] = extent(distances);
    setMessage(tip, least < REACH ? tell(distances.indexOf(least)) : null);
    tip.style.left = `${Math.max(0, Math.min(pointer.x - tip.offsetWidth / 2, node.clientWidth - tip.offsetWidth))}px`;
    tip.style.bottom = `${HEIGHT - pointer.y + 12}px`;
  });
  picture.addEventListener("pointerleave", () => setMessage(tip, null));
  node.append(tip);

  const key = legend(classes.map((each) => [each.label, strokeOf(each, "M-11 0H11", 1)]));
  return element("figure", { class: "graph link-map" }, element("figcaption", {}, title), node, key);
}
