import { delay, get, Refusal, send } from "./api.js";

const POLL_MS = 1000;

export function studyPath(id, part = "") {
  return `/api/studies/${encodeURIComponent(id)}${part}`;
}

/** The server's studies, and the result so far of the one that the address bar names, or else of the newest. */
export class Studies {
  /** Null until the server has answered. */
  list = null;
  chosen = null;
  /** The same object until the chosen study has more to show. */
  result = null;
  failure = null;

  #onChange;
  #refreshes = 0;

  constructor(onChange) {
    this.#onChange = onChange;
    this.#poll();
  }

  choose(id) {
    history.replaceState(null, "", `#${new URLSearchParams({ study: id })}`);
    return this.refresh();
  }

  async pause(id, paused) {
    await send("PATCH", studyPath(id), { paused });
    await this.refresh();
  }

  async #poll() {
    for (;;) {
      await this.refresh();
      await delay(POLL_MS);
      // No animation frame comes while the tab is hidden.
      await new Promise(requestAnimationFrame);
    }
  }

  async refresh() {
    const number = ++this.#refreshes;
    const state = await this.#fetch().catch((error) => {
      // A study that was deleted between the two requests is missing from the next list.
      return error instanceof Refusal && error.status === 404 ? {} : { failure: error };
    });
    if (number === this.#refreshes) {
      Object.assign(this, state);
      this.#onChange();
    }
  }

  async #fetch() {
    const list = await get("/api/studies");
    const wanted = new URLSearchParams(location.hash.slice(1)).get("study");
    const chosen = list.find(({ id }) => id === wanted) ?? list.at(-1) ?? null;
    const isCurrent = ["id", "status", "evaluated"].every((field) => chosen?.[field] === this.result?.[field]);
    const result = isCurrent ? this.result : chosen && (await get(studyPath(chosen.id)));
    return { list, chosen, result, failure: null };
  }
}
