import { element, setText } from "./dom.js";
import { describeValue, fromField, termsOf, toField } from "./lever-terms.js";

/** One lever's label, input and error. What the user has typed outlasts updates from the server. */
export class LeverField {
  #current = "";
  #was;
  #error;

  constructor({ key, doc }, currency) {
    this.key = key;
    this.terms = termsOf(key, currency);
    const id = `lever-${key}`;
    this.input = element("input", {
      id,
      name: key,
      inputmode: this.terms.isText ? "text" : "decimal",
      autocomplete: "off",
      "aria-describedby": `${id}-unit ${id}-error`,
    });
    this.#was = element("p", { class: "quiet" });
    this.#error = element("p", { id: `${id}-error`, class: "error" });
    const unit = element("span", { id: `${id}-unit` }, this.terms.unit);
    this.node = element(
      "div",
      { class: "lever", title: (doc ?? "").replaceAll("`", "") },
      element("label", { for: id }, this.terms.label),
      element("div", { class: "entry" }, this.input, unit),
      this.#was,
      this.#error,
    );
    this.input.addEventListener("input", () => this.setError(""));
  }

  get edited() {
    return this.input.value.trim() !== this.#current;
  }

  /** As a scenario writes it. */
  get value() {
    return fromField(this.terms, this.input.value.trim());
  }

  show(value, enabled) {
    const text = toField(this.terms, value);
    if (text !== this.#current && !this.edited) {
      this.input.value = text;
    }
    this.#current = text;
    this.input.disabled = !enabled;
    this.node.classList.toggle("edited", this.edited);
    setText(this.#was, this.edited ? `Now ${describeValue(this.terms, text)}` : "");
  }

  discard() {
    this.input.value = this.#current;
    this.setError("");
  }

  setError(message) {
    setText(this.#error, message);
    this.input.setAttribute("aria-invalid", message !== "");
  }
}
