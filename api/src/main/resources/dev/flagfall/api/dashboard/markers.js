import { element, setText } from "./dom.js";
import { dayAndTime } from "./format.js";

const BADGE_PX = 22;
const NARROWEST_CAPTION_PX = 70;
const LINES_IN_A_TOOLTIP = 12;

/** Places a marker on the plot for each change in view. Those that would overlap share one. */
export function placeMarkers(plot, layer, changes) {
  const groups = groupsOf(plot, changes);
  while (layer.children.length > groups.length) {
    layer.lastChild.remove();
  }
  let taken = 0;
  groups.forEach((group, index) => {
    const node = layer.children[index] ?? layer.appendChild(emptyMarker());
    const next = groups[index + 1]?.left ?? plot.bbox.width / devicePixelRatio + BADGE_PX;
    const roomAfter = next - group.left - 1.2 * BADGE_PX;
    const roomBefore = group.left - taken - 1.2 * BADGE_PX;
    const leftward = roomBefore > roomAfter;
    describe(node, group.changes, Math.max(roomBefore, roomAfter));
    node.classList.toggle("leftward", leftward);
    node.style.left = `${group.left}px`;
    taken = leftward ? group.left : next;
  });
}

function groupsOf(plot, changes) {
  const { min, max } = plot.scales.x;
  const groups = [];
  for (const change of changes.filter(({ time }) => time >= min && time <= max)) {
    const left = Math.round(plot.valToPos(change.time, "x"));
    if (groups.length > 0 && left - groups.at(-1).left < BADGE_PX) {
      groups.at(-1).changes.push(change);
    } else {
      groups.push({ left, changes: [change] });
    }
  }
  return groups;
}

function describe(node, changes, captionWidth) {
  const [badge, caption] = node.children;
  const [first] = changes;
  const lines = changes.flatMap((change) => change.lines.map((line) => `${heading(change)}: ${line}`));
  node.title = lines.slice(0, LINES_IN_A_TOOLTIP).join("\n") + (lines.length > LINES_IN_A_TOOLTIP ? "\n…" : "");
  node.classList.toggle(
    "overlaid",
    changes.every((change) => change.overlaid),
  );
  setText(badge, changes.length > 1 ? `${first.number}+` : String(first.number));
  setText(caption, lines.length > 1 ? `${first.lines[0]}, and ${lines.length - 1} more` : first.lines[0]);
  caption.hidden = captionWidth < NARROWEST_CAPTION_PX;
  caption.style.maxWidth = `${captionWidth}px`;
}

function heading(change) {
  return dayAndTime(change.time) + (change.overlaid ? ", compared run" : "");
}

function emptyMarker() {
  const parts = [element("span", { class: "badge" }), element("span", { class: "caption" })];
  return element("div", { class: "marker" }, ...parts);
}
