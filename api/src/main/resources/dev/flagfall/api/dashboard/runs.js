import { delay, get, runPath, send } from "./api.js";
import { Feed } from "./feed.js";

const POLL_MS = 2000;

/** The server's runs, and the feeds of the chosen and the overlaid one. The address bar remembers those two. */
export class Runs {
  /** Null until the server has answered. */
  list = null;
  chosen = null;
  overlaid = null;

  #onChange;
  #listFailure = null;
  #edits = 0;

  constructor(onChange) {
    this.#onChange = onChange;
    this.#poll();
  }

  get failure() {
    return this.#listFailure ?? this.chosen?.failure ?? this.overlaid?.failure ?? null;
  }

  /** An id that is not listed gives the newest run, or no overlay. */
  choose(chosenId, overlaidId) {
    const ids = this.list.map((run) => run.id);
    const before = [this.chosen, this.overlaid].filter(Boolean);
    const feedOf = (id) => before.find((feed) => feed.id === id && !feed.closed) ?? new Feed(id, this.#onChange);
    const id = ids.includes(chosenId) ? chosenId : ids.at(-1);
    this.chosen = id === undefined ? null : feedOf(id);
    this.overlaid = overlaidId !== id && ids.includes(overlaidId) ? feedOf(overlaidId) : null;
    for (const feed of before.filter((feed) => feed !== this.chosen && feed !== this.overlaid)) feed.close();
    this.#writeAddress();
    this.#onChange();
  }

  chooseFromAddress() {
    if (this.list) {
      const fragment = new URLSearchParams(location.hash.slice(1));
      this.choose(fragment.get("run") ?? this.chosen?.id, fragment.get("compare"));
    }
  }

  add(run) {
    this.#edits++;
    this.list = [...this.#without(run.id), run];
    this.choose(run.id, this.overlaid?.id);
  }

  async remove(id) {
    // If the server refuses, the next poll opens the feed again.
    [this.chosen, this.overlaid].find((feed) => feed?.id === id)?.close();
    await send("DELETE", runPath(id));
    this.#edits++;
    this.list = this.#without(id);
    this.chooseFromAddress();
  }

  #without(id) {
    return (this.list ?? []).filter((run) => run.id !== id);
  }

  async #poll() {
    for (;;) {
      await this.#refresh();
      await delay(POLL_MS);
      // No animation frame comes while the tab is hidden.
      await new Promise(requestAnimationFrame);
    }
  }

  async #refresh() {
    const edits = this.#edits;
    try {
      const list = await get("/api/runs");
      // The feed of a run that is over has stopped, and would not notice that the server has restarted.
      if (this.#listFailure) {
        for (const feed of [this.chosen, this.overlaid]) feed?.closeIfOver();
      }
      this.#listFailure = null;
      // A list that was asked for before this page started or deleted a run is out of date.
      if (edits === this.#edits) {
        this.list = list;
        this.chooseFromAddress();
      }
    } catch (error) {
      this.#listFailure = error;
      this.#onChange();
    }
  }

  #writeAddress() {
    const feeds = Object.entries({ run: this.chosen, compare: this.overlaid }).filter(([, feed]) => feed);
    const fragment = new URLSearchParams(feeds.map(([name, feed]) => [name, feed.id])).toString();
    if (fragment !== location.hash.slice(1)) {
      history.replaceState(null, "", `#${fragment}`);
    }
  }
}
