import { explain, request, runPath } from "./api.js";
import { byId, element, setMessage, setOptions, setText } from "./dom.js";
import { isLive, isOver } from "./feed.js";
import { dayAndTime, duration, number, words } from "./format.js";
import { chosenSpeed, speedOptions } from "./speeds.js";

const BEHIND_BELOW = 0.8;
const SECONDS_READABLE_BELOW = 60;

/** The run's name, status and clock, and the controls of its pace and life. */
export class RunBar {
  #feed = null;

  /** `remove` deletes the run with the given id. */
  constructor(remove) {
    byId("pause").addEventListener("click", () => this.#steer({ paused: this.#feed.run.status !== "paused" }));
    byId("speed").addEventListener("change", () => this.#steer({ speed: chosenSpeed(byId("speed")) }));
    byId("download").addEventListener("click", () => attempt(() => downloadReplay(this.#feed.run)));
    byId("stop").addEventListener("click", async () => {
      const { run } = this.#feed;
      if (await confirmRemoval(run)) {
        await attempt(() => remove(run.id));
      }
    });
  }

  show(feed, disconnected) {
    if (feed !== this.#feed) {
      setMessage(byId("run-error"), null);
    }
    this.#feed = feed;
    const { run } = feed;
    const status = disconnected ? "offline" : run.status;
    setText(byId("run-name"), run.name);
    setText(byId("run-description"), run.description ?? "");
    setText(byId("run-status"), words(status));
    byId("run-status").className = `status ${status}`;
    setText(byId("clock"), dayAndTime(run.startTime + run.time, run.speed < SECONDS_READABLE_BELOW));
    setText(byId("pace"), pace(run));
    setMessage(byId("run-notice"), notice(run));
    byId("run-notice").className = `notice ${run.status === "running" ? "paused" : run.status}`;

    setText(byId("pause"), run.status === "paused" ? "Resume" : "Pause");
    setText(byId("stop"), isOver(run) ? "Delete…" : "Stop…");
    setOptions(byId("speed"), speedOptions(run.speed), run.speed);
    byId("pause").disabled = !isLive(run);
    byId("speed").disabled = !isLive(run);
    byId("download").disabled = run.status === "recovering" || run.time < run.warmUp;
  }

  async #steer(change) {
    await attempt(() => this.#feed.steer(change));
    byId("speed").value = this.#feed.run.speed;
  }
}

async function attempt(action) {
  setMessage(byId("run-error"), null);
  try {
    await action();
  } catch (error) {
    setMessage(byId("run-error"), explain(error));
  }
}

function pace(run) {
  const elapsed = `${duration(run.time)}${run.duration ? ` of ${duration(run.duration)}` : ""} simulated`;
  const behind = run.lagSeconds > run.step && run.actualSpeed < BEHIND_BELOW * run.speed;
  if (run.status === "running" && run.actualSpeed && (run.speed === "max" || behind)) {
    return `${elapsed}, reaching ${number(run.actualSpeed)}×`;
  }
  return elapsed;
}

function notice(run) {
  const ofStatus = {
    recovering: "The server restarted and is replaying this run from its journal. It can be steered once that is done.",
    finished: "This run has reached its end. Its figures are final, and it can still be compared with others.",
    failed: `This run failed, and its figures are the last that it gave. ${run.error ?? ""}`,
  }[run.status];
  const warmUp =
    run.time < run.warmUp && `Whole-run figures start after a warm-up, at ${dayAndTime(run.startTime + run.warmUp)}.`;
  const lines = [ofStatus || warmUp, ...run.warnings.map((warning) => `Warning: ${warning}`)];
  return lines.filter(Boolean).join("\n") || null;
}

function confirmRemoval(run) {
  const dialog = byId("stop-dialog");
  setText(byId("stop-title"), `${isOver(run) ? "Delete" : "Stop and delete"} “${run.name}”?`);
  dialog.returnValue = "keep";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "delete"), { once: true });
  });
}

/** A plain link could not carry the token. */
async function downloadReplay(run) {
  const response = await request(runPath(run.id, "/scenario"));
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: `flagfall-run-${run.id}.yaml` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
