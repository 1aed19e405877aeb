import { download, runPath } from "./api.js";
import { byId, setMessage, setOptions, setText } from "./dom.js";
import { isLive, isOver } from "./feed.js";
import { dayAndTime, duration, number, words } from "./format.js";
import { confirmRemoval } from "./removal.js";
import { chosenSpeed, speedOptions } from "./speeds.js";
import { attempt } from "./trouble.js";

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
      if (await confirmStop(run)) {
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

function confirmStop(run) {
  const warning =
    "Its charts and history are deleted for everyone. To keep a way to repeat it, download the replay first.";
  return confirmRemoval("run", `${isOver(run) ? "Delete" : "Stop and delete"} “${run.name}”?`, warning);
}

function downloadReplay(run) {
  return download(runPath(run.id, "/scenario"), `flagfall-run-${run.id}.yaml`);
}
