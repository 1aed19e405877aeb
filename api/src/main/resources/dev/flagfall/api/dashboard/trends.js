import { changesOf } from "./changes.js";
import { Chart, swatch } from "./chart.js";
import { byId, element, setText } from "./dom.js";
import { dayAndTime, MINUTE } from "./format.js";
import { chartsOf } from "./measures.js";

const SHORTEST_AXIS = 10 * MINUTE;

/** All the charts, on one range of time and with one cursor. */
export class Trends {
  #charts = [];
  #signature = null;
  #feeds = [];
  #pointedTime = null;

  constructor() {
    byId("span").addEventListener("change", () => this.#draw());
  }

  /** Takes the feed of the chosen run, and then that of the overlaid one if there is one. */
  show(feeds) {
    this.#feeds = feeds;
    const runs = feeds.map((feed) => feed.run);
    const signature = JSON.stringify(runs.map((run) => [run.id, run.name, run.currency, run.fleets]));
    if (signature !== this.#signature) {
      this.#signature = signature;
      this.#build(runs);
    }
    this.#draw();
  }

  #build(runs) {
    for (const chart of this.#charts) chart.destroy();
    byId("charts").replaceChildren();
    const { currency } = runs[0];
    const sameCurrency = runs.every((run) => run.currency === currency);
    const fleets = [...new Set(runs.flatMap((run) => run.fleets))];
    this.#charts = chartsOf(currency, fleets).map((spec) => {
      const runCount = spec.money && !sameCurrency ? 1 : runs.length;
      return new Chart(byId("charts"), spec, runCount, (time) => this.#point(time));
    });
    const names = runs.map((run) => `${run.id}. ${run.name}${run.currency === currency ? "" : " (money left out)"}`);
    const key = byId("overlay-key");
    key.hidden = runs.length < 2;
    key.replaceChildren(...names.flatMap((name, index) => [swatch(index > 0), element("span", {}, name)]));
  }

  #draw() {
    const range = this.#range();
    const samples = this.#feeds.map((feed) => feed.timeline.samples);
    const changes = this.#feeds
      .flatMap((feed, index) => changesOf(feed.run).map((change) => ({ ...change, overlaid: index > 0 })))
      .filter((change) => !change.scheduled)
      .sort((a, b) => a.time - b.time);
    for (const chart of this.#charts) chart.draw(samples, range, changes);
    this.#read();
  }

  /** A limited span ends at the chosen run's present. The whole span covers both runs. */
  #range() {
    const span = Number(byId("span").value);
    const runs = this.#feeds.map((feed) => feed.run);
    const presents = runs.map((run) => run.startTime + run.time);
    const end = span === Infinity ? Math.max(...presents) : presents[0];
    const min = Math.max(end - span, Math.min(...runs.map((run) => run.startTime)));
    return { min, max: Math.max(end, min + SHORTEST_AXIS) };
  }

  #point(time) {
    if (time !== this.#pointedTime) {
      this.#pointedTime = time;
      this.#read();
    }
  }

  /** Without a cursor, legends give the latest time that both runs have reached, so that like meets like. */
  #read() {
    const timelines = this.#feeds.map((feed) => feed.timeline);
    const shared = Math.min(...timelines.map((timeline) => timeline.end));
    const time = this.#pointedTime ?? (shared >= timelines[0].start ? shared : timelines[0].end);
    const samples = timelines.map((timeline) => timeline.at(time));
    for (const chart of this.#charts) chart.read(samples);
    setText(byId("reading-time"), Number.isFinite(time) ? `Values at ${dayAndTime(time)}` : "No values yet");
  }
}
