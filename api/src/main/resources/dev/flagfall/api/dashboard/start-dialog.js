import { explain } from "./api.js";
import { byId, setOptions, setText } from "./dom.js";

/** Picks a built-in and changes its settings. */
export class StartDialog {
  #builtIns = [];
  #list;
  #usual;
  #start;

  /** `list` fetches each built-in's `{name, description}`. `start` takes a name, and values by key. */
  constructor(list, usual, start) {
    this.#list = list;
    this.#usual = usual;
    this.#start = start;
    byId("start-scenario").addEventListener("change", () => this.#describe());
    byId("start-cancel").addEventListener("click", () => byId("start-dialog").close());
    byId("start-form").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#submit();
    });
  }

  async open() {
    setText(byId("start-error"), "");
    byId("start-dialog").showModal();
    try {
      this.#builtIns = await this.#list();
      const options = this.#builtIns.map(({ name }) => [name, name]);
      setOptions(byId("start-scenario"), options, this.#usual);
      this.#describe();
    } catch (error) {
      setText(byId("start-error"), explain(error));
    }
  }

  #describe() {
    const chosen = this.#builtIns.find(({ name }) => name === byId("start-scenario").value);
    setText(byId("start-description"), chosen?.description ?? "");
  }

  async #submit() {
    const lines = byId("start-settings").value.split("\n");
    const settings = lines.filter((line) => line.trim() !== "");
    const malformed = settings.find((line) => !line.includes("="));
    setText(byId("start-error"), malformed ? `“${malformed}” is not of the form KEY=VALUE.` : "");
    if (malformed) {
      return;
    }
    setBusy(true);
    try {
      await this.#start(byId("start-scenario").value || undefined, Object.fromEntries(settings.map(keyAndValue)));
      byId("start-dialog").close();
      // Settings stay for the next start, so they must stay in sight.
      byId("start-more").open = settings.length > 0;
    } catch (error) {
      setText(byId("start-error"), explain(error));
    } finally {
      setBusy(false);
    }
  }
}

function keyAndValue(line) {
  const split = line.indexOf("=");
  return [line.slice(0, split).trim(), line.slice(split + 1).trim()];
}

function setBusy(busy) {
  byId("start").disabled = busy;
  setText(byId("start"), busy ? "Starting…" : "Start");
}
