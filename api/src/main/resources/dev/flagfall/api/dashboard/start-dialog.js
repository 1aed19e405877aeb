import { explain, get, send } from "./api.js";
import { byId, setOptions, setText } from "./dom.js";
import { chosenSpeed, DEFAULT_SPEED, speedOptions } from "./speeds.js";

const DEFAULT_SCENARIO = "hangzhou-live";

export class StartDialog {
  #scenarios = [];
  #onStarted;

  constructor(onStarted) {
    this.#onStarted = onStarted;
    setOptions(byId("start-speed"), speedOptions(DEFAULT_SPEED), DEFAULT_SPEED);
    byId("start-scenario").addEventListener("change", () => this.#describe());
    byId("start-cancel").addEventListener("click", () => byId("start-dialog").close());
    byId("start-form").addEventListener("submit", (event) => {
      event.preventDefault();
      this.#start();
    });
  }

  async open() {
    setText(byId("start-error"), "");
    byId("start-dialog").showModal();
    try {
      this.#scenarios = await get("/api/scenarios");
      const options = this.#scenarios.map(({ name }) => [name, name]);
      setOptions(byId("start-scenario"), options, DEFAULT_SCENARIO);
      this.#describe();
    } catch (error) {
      setText(byId("start-error"), explain(error));
    }
  }

  #describe() {
    const chosen = this.#scenarios.find(({ name }) => name === byId("start-scenario").value);
    setText(byId("start-description"), chosen?.description ?? "");
  }

  async #start() {
    const lines = byId("start-settings").value.split("\n");
    const settings = lines.filter((line) => line.trim() !== "");
    const malformed = settings.find((line) => !line.includes("="));
    setText(byId("start-error"), malformed ? `“${malformed}” is not of the form KEY=VALUE.` : "");
    if (malformed) {
      return;
    }
    setBusy(true);
    try {
      const run = await send("POST", "/api/runs", {
        scenario: byId("start-scenario").value || undefined,
        name: byId("start-name").value.trim() || undefined,
        speed: chosenSpeed(byId("start-speed")),
        paused: byId("start-paused").checked,
        set: Object.fromEntries(settings.map(keyAndValue)),
      });
      byId("start-dialog").close();
      byId("start-name").value = "";
      // Settings stay for the next run, so they must stay in sight.
      byId("start-more").open = settings.length > 0;
      this.#onStarted(run);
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
