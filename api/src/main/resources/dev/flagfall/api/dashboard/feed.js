import { delay, get, runPath, send } from "./api.js";
import { serverEvents } from "./event-stream.js";
import { sampleOf, Timeline } from "./timeline.js";

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 5000;
const NO_HISTORY = { time: [] };

export function isLive(run) {
  return run.status === "running" || run.status === "paused";
}

export function isOver(run) {
  return run.status === "finished" || run.status === "failed";
}

/** Follows one run through its stream, and reconnects until it is over or closed. */
export class Feed {
  run = null;
  /** Replaced on each connection, since a restarted server may have another run under the same id. */
  timeline = null;
  /** Why the feed is not connected, or null. */
  failure = null;
  closed = false;

  #onChange;
  #connection = null;
  #lastEventId = null;
  #retryMs = FIRST_RETRY_MS;

  constructor(id, onChange) {
    this.id = id;
    this.#onChange = onChange;
    this.#follow();
  }

  close() {
    this.closed = true;
    this.#connection?.abort();
  }

  closeIfOver() {
    if (this.run && isOver(this.run)) {
      this.close();
    }
  }

  async steer(change) {
    this.run = await send("PATCH", runPath(this.id), change);
    this.#onChange();
  }

  async #follow() {
    while (!this.closed) {
      try {
        await this.#load();
        await this.#listen();
        if (isOver(this.run)) {
          return;
        }
      } catch (error) {
        // An abort is the page's own doing, and a run that is gone is dealt with by the list of runs.
        this.failure = error.name === "AbortError" || error.status === 404 ? null : error;
        this.#onChange();
      }
      await delay(this.#retryMs);
      this.#retryMs = Math.min(2 * this.#retryMs, LONGEST_RETRY_MS);
      // No animation frame comes while the tab is hidden.
      await new Promise(requestAnimationFrame);
    }
  }

  async #load() {
    const run = await get(runPath(this.id));
    const history = run.status === "recovering" ? NO_HISTORY : await get(runPath(this.id, "/history"));
    this.timeline = new Timeline(history, run.startTime);
    if (isOver(run)) {
      this.failure = null;
    }
    this.#show(run);
  }

  async #listen() {
    if (this.closed || isOver(this.run)) {
      return;
    }
    const connection = new AbortController();
    this.#connection = connection;
    // A browser allows six connections to a server across all its tabs, so a hidden tab gives its streams up.
    document.addEventListener("visibilitychange", () => connection.abort(), { signal: connection.signal });
    try {
      for await (const event of serverEvents(runPath(this.id, "/stream"), this.#lastEventId, connection)) {
        this.#lastEventId = event.id;
        this.#retryMs = FIRST_RETRY_MS;
        this.failure = null;
        await this.#receive(JSON.parse(event.data));
      }
    } finally {
      connection.abort();
    }
  }

  async #receive(update) {
    if (this.run.status === "recovering" && update.status !== "recovering") {
      await this.#load();
    } else if (update.revision > this.run.revision) {
      this.#show(await get(runPath(this.id)));
    } else if (update.time >= this.run.time) {
      this.#show({ ...this.run, ...update, revision: this.run.revision });
    }
  }

  #show(run) {
    this.run = run;
    if (run.status !== "recovering") {
      this.timeline.add(sampleOf(run));
    }
    this.#onChange();
  }
}
