import { copyBox, setOptionsOf } from "./copy-box.js";
import { element } from "./dom.js";
import { columnOf, LongTable } from "./table.js";

function noteOn(study, point) {
  const notes = [
    point.number === study.choice?.number && study.choiceLabel,
    !point.feasible && "breaks a constraint",
    point.converged === false && "did not settle",
  ];
  return element("span", { class: "policy-note" }, notes.filter(Boolean).join(", "));
}

/** The policies that the filter keeps, and the options of the selected one. */
export function policyTable(study, filter, view) {
  const picker = (point) => {
    if (point === study.today) {
      return element("strong", {}, "Today");
    }
    const attributes = {
      type: "button",
      class: "policy-picker",
      "data-number": point.number,
      "aria-label": `Select policy ${point.number}`,
      "aria-pressed": point.number === filter.picked,
    };
    const button = element("button", attributes, String(point.number));
    button.addEventListener("click", () => {
      filter.pick(point);
      table.node.querySelector(`[data-number="${point.number}"]`).focus();
    });
    return element("span", {}, button, noteOn(study, point));
  };
  const first = { head: "Policy", key: "#", cell: picker, rank: (point) => point.number };
  const table = new LongTable("Policies", [first, ...[...study.outcomes, ...study.variables].map(columnOf)], view);
  const options = element("div", { class: "policy-options" });
  return {
    node: element("div", { class: "policies" }, table.node, options),
    draw({ kept, picked }) {
      table.show(kept, study.today ? [study.today] : []);
      const hint = "Select a policy, by its number or in a scatter plot, to trace it and copy its options.";
      options.replaceChildren(
        element("p", { class: "quiet" }, picked ? `To run policy ${picked.number}, add these options:` : hint),
        picked ? copyBox(setOptionsOf(picked.variables), "Copy options") : "",
      );
    },
  };
}
