import { byId, element } from "./dom.js";
import { dayAndTime } from "./format.js";
import { describeSetting } from "./lever-terms.js";

const descriptions = new WeakMap();
let listed = null;

/** A run's lever changes in order of time, each with a number and a line of text for each lever. */
export function changesOf(run) {
  return run.changes.map((change, index) => {
    if (!descriptions.has(change)) {
      const lines = Object.entries(change.set).map(([key, value]) => describeSetting(key, value, run.currency));
      descriptions.set(change, lines);
    }
    const scheduled = change.time > run.time;
    return { number: index + 1, time: run.startTime + change.time, lines: descriptions.get(change), scheduled };
  });
}

export function showChanges(run) {
  const changes = changesOf(run);
  const signature = JSON.stringify(changes);
  if (signature !== listed) {
    listed = signature;
    byId("no-changes").hidden = changes.length > 0;
    byId("changes").hidden = changes.length === 0;
    byId("changes").replaceChildren(...changes.reverse().map(entry));
  }
}

function entry({ number, time, lines, scheduled }) {
  const when = element("p", { class: "quiet" }, (scheduled ? "Scheduled for " : "") + dayAndTime(time));
  return element(
    "li",
    { class: scheduled ? "scheduled" : "" },
    element("span", { class: "badge" }, String(number)),
    element("div", {}, when, lines.join("\n")),
  );
}
