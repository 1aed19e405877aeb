import { byId, element } from "./dom.js";
import { estimate, nameOf, settingOf } from "./quantities.js";
import { readStudy } from "./study.js";
import { Explorer } from "./study-explorer.js";
import { progressGraph } from "./study-progress.js";
import { table } from "./table.js";

const MOST_SETTINGS = 8;
const FOCUSABLE = "button, select, [tabindex]";

/** The leading policy, the search's progress and the front, redrawn as the study grows. */
export class Findings {
  #explorer = null;
  #shown = null;

  show(result) {
    const isSameStudy = result.id === this.#shown?.id;
    // Redrawing would take a handle from under the pointer.
    if (result === this.#shown || (isSameStudy && this.#explorer.node.matches(":active"))) {
      return;
    }
    if (!isSameStudy) {
      this.#explorer?.node.remove();
      this.#explorer = new Explorer();
      byId("front").append(this.#explorer.node);
    }
    this.#shown = result;
    const study = result.evaluations && readStudy(result);
    byId("findings").hidden = !(study?.tried.length > 0);
    if (study?.tried.length > 0) {
      byId("choice").replaceChildren(...choiceOf(study));
      byId("search").replaceChildren(element("h2", {}, "How the search is going"), progressGraph(study));
      keepingFocus(this.#explorer.node, () => this.#explorer.show(study));
    }
  }
}

function choiceOf({ json, today, choice, choiceLabel, variables, outcomes }) {
  if (!choice) {
    return [element("h2", {}, "No policy to recommend"), element("p", {}, "None has met every constraint.")];
  }
  const cellOf = (point) => (quantity) => (variables.includes(quantity) ? settingOf : estimate)(quantity, point);
  const columns = [
    { head: "Setting or measure", cell: (row) => nameOf(variables.includes(row) ? { ...row, unit: "" } : row) },
    today && { head: "Today", cell: cellOf(today) },
    { head: choiceLabel, cell: cellOf(choice) },
  ];
  const rows = [...variables.slice(0, MOST_SETTINGS), ...outcomes];
  return [
    element("h2", {}, json.recommended ? "The recommended policy" : "The leading policy so far"),
    element("p", { class: "quiet" }, `Chosen for ${json.rule}.`),
    table("The policy beside today’s", columns.filter(Boolean), rows),
  ];
}

function keepingFocus(node, redraw) {
  const place = [...node.querySelectorAll(FOCUSABLE)].indexOf(document.activeElement);
  redraw();
  node.querySelectorAll(FOCUSABLE)[place]?.focus({ preventScroll: true });
}
