import { explain, explainProblem } from "./api.js";
import { announce, byId, element, setText } from "./dom.js";
import { isLive } from "./feed.js";
import { LeverField } from "./lever-field.js";

/** Sends the edited levers as one change, which the server takes whole or not at all. */
export class LeverForm {
  #feed = null;
  #fields = [];
  #signature = null;
  #sending = false;

  constructor() {
    byId("levers").addEventListener("input", () => this.#refresh());
    byId("levers").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#apply();
    });
    byId("discard").addEventListener("click", () => this.#discard(this.#fields));
  }

  show(feed) {
    this.#feed = feed;
    const { id, currency, levers } = feed.run;
    const signature = JSON.stringify([id, currency, levers.map((lever) => lever.key)]);
    if (signature !== this.#signature) {
      this.#signature = signature;
      this.#fields = levers.map((lever) => new LeverField(lever, currency));
      byId("main-levers").replaceChildren(...fieldsets(this.#fields.filter((field) => field.terms.main)));
      byId("more-levers").replaceChildren(...fieldsets(this.#fields.filter((field) => !field.terms.main)));
      setText(byId("lever-error"), "");
    }
    this.#refresh();
  }

  #refresh() {
    const { run } = this.#feed;
    const values = new Map(run.levers.map((lever) => [lever.key, lever.value]));
    for (const field of this.#fields) field.show(values.get(field.key), isLive(run));
    const edited = this.#fields.some((field) => field.edited);
    byId("apply").disabled = !edited || !isLive(run);
    byId("discard").disabled = !edited;
  }

  #discard(fields) {
    for (const field of fields) field.discard();
    setText(byId("lever-error"), "");
    this.#refresh();
  }

  async #apply() {
    const edited = this.#fields.filter((field) => field.edited);
    if (this.#sending || edited.length === 0) {
      return;
    }
    // The server would take an empty value to mean the default, which for a fleet's size is 0.
    const blank = edited.filter((field) => field.value === "");
    if (blank.length > 0) {
      this.#showProblems(blank.map(({ key }) => ({ key, message: "Enter a value." })));
      return;
    }
    this.#sending = true;
    try {
      await this.#feed.steer({ set: Object.fromEntries(edited.map((field) => [field.key, field.value])) });
      this.#refresh();
      this.#discard(edited);
      announce("The change is applied.");
    } catch (error) {
      this.#showProblems(error.problems?.length > 0 ? error.problems : [{ message: explain(error) }]);
    } finally {
      this.#sending = false;
    }
  }

  #showProblems(problems) {
    for (const field of this.#fields) {
      const own = problems.filter((problem) => problem.key === field.key);
      field.setError(own.map((problem) => problem.message).join("\n"));
    }
    const others = problems.filter((problem) => !this.#fields.some((field) => field.key === problem.key));
    setText(byId("lever-error"), others.length > 0 ? others.map(explainProblem).join("\n") : "Nothing was changed.");
    byId("more").open ||= byId("more").querySelector("[aria-invalid=true]") !== null;
    byId("levers").querySelector("[aria-invalid=true]")?.focus();
  }
}

/** Fleets come first, in the scenario's order. */
function fieldsets(fields) {
  const groups = new Map();
  for (const field of fields.toSorted((a, b) => !a.terms.fleet - !b.terms.fleet)) {
    const { group } = field.terms;
    if (!groups.has(group)) {
      groups.set(group, element("fieldset", {}, element("legend", {}, group)));
    }
    groups.get(group).append(field.node);
  }
  return groups.values();
}
