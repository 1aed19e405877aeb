import { delay, explain, get, runPath } from "./api.js";
import { Camera } from "./camera.js";
import { byId, element, setText } from "./dom.js";
import { distance, number } from "./format.js";
import { steerCamera } from "./gestures.js";
import { Glide } from "./glide.js";
import { Painter } from "./painter.js";
import { Roads } from "./roads.js";
import { drawSymbol, PASSENGERS, SPEED_BANDS, VEHICLES } from "./symbols.js";

const POLL_MS = 250;
const SLOW_POLL_MS = 1000;
const LONGEST_SCALE_BAR_PX = 120;

// Over more simulated time than this, a straight line is nothing like the route that was driven.
const LONGEST_GLIDE_SECONDS = 120;
// A glide outlasts the expected wait for the next frame, so that a late frame does not halt the traffic.
const GLIDE_SLACK = 1.15;

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** Fetches the chosen run's network and frames, and keeps the map, its legend and its scale bar up to date. */
export class LiveMap {
  #canvas = byId("map");
  #camera = new Camera(() => this.#viewChanged());
  #painter = new Painter(this.#canvas, this.#camera);
  #counts = new Map();
  #timeline = null;
  #following = 0;
  #glide = null;
  #paintRequest = null;

  constructor() {
    for (const symbol of [...VEHICLES, PASSENGERS]) {
      const count = element("strong");
      this.#counts.set(symbol.count, count);
      byId("map-legend").append(element("li", {}, drawSymbol(symbol, 18), symbol.label, " ", count));
    }
    for (const { label, ground, road } of SPEED_BANDS) {
      const swatch = element("span", {}, label);
      Object.assign(swatch.style, { background: ground, borderColor: road });
      byId("speed-legend").append(swatch);
    }
    steerCamera(this.#canvas, this.#camera);
    new ResizeObserver(([{ contentRect }]) => {
      this.#camera.resize(Math.max(contentRect.width, 1), Math.max(contentRect.height, 1));
    }).observe(this.#canvas);
  }

  show(feed) {
    for (const [name, node] of this.#counts) setText(node, number(feed.run.counts?.[name]));
    if (feed.run.status !== "running") {
      this.#glide?.finish();
    }
    if (feed.timeline !== this.#timeline) {
      this.#timeline = feed.timeline;
      this.#glide = null;
      this.#following++;
      this.#paintSoon();
      if (feed.run.status === "recovering") {
        this.#painter.setRoads(new Roads());
        setText(byId("map-note"), "The map returns when the run has recovered.");
      } else {
        this.#follow(feed, this.#following);
      }
    }
  }

  /** Ends when another run is chosen or the feed connects afresh, since either brings a new timeline. */
  async #follow(feed, turn) {
    const isCurrent = () => !feed.closed && this.#following === turn;
    let roads = null;
    let fetchedAt = null;
    while (isCurrent()) {
      const { time, speed } = feed.run;
      const tooFastToGlide = speed === "max" || (speed * POLL_MS) / 1000 > LONGEST_GLIDE_SECONDS;
      const nextPoll = delay(tooFastToGlide ? SLOW_POLL_MS : POLL_MS);
      try {
        if (!roads) {
          roads = new Roads(await get(runPath(feed.id, "/network")));
          if (isCurrent()) {
            this.#painter.setRoads(roads);
            this.#camera.cover(roads);
          }
        }
        if (time !== fetchedAt) {
          const frame = await get(runPath(feed.id, "/map"));
          fetchedAt = time;
          if (isCurrent()) {
            this.#showFrame(frame, roads, feed.run);
          }
        }
      } catch (error) {
        if (isCurrent()) {
          setText(byId("map-note"), `The map is not live. ${explain(error)}`);
        }
        await delay(2 * SLOW_POLL_MS);
      }
      await nextPoll;
    }
  }

  #showFrame(frame, roads, run) {
    const shown = frame.id.length;
    const isSample = shown < frame.vehicles;
    setText(byId("map-note"), isSample ? `Showing ${number(shown)} of ${number(frame.vehicles)} vehicles` : "");
    byId("speed-legend").hidden = frame.zones.speed.length === 0;
    const seconds = frame.time - (this.#glide?.frame.time ?? -Infinity);
    if (seconds !== 0) {
      this.#glide = new Glide(frame, roads, this.#glide, glideMs(seconds, run));
      this.#paintSoon();
    }
  }

  #viewChanged() {
    const { scale, zoom } = this.#camera;
    const meters = roundDown(LONGEST_SCALE_BAR_PX / scale);
    setText(byId("scale"), distance(meters));
    byId("scale").style.width = `${meters * scale}px`;
    this.#canvas.classList.toggle("zoomed", zoom > 1);
    this.#painter.viewChanged();
    this.#paintSoon();
  }

  #paintSoon() {
    this.#paintRequest ??= requestAnimationFrame(() => {
      this.#paintRequest = null;
      const moving = this.#glide?.advance();
      this.#painter.paint(this.#glide);
      if (moving) {
        this.#paintSoon();
      }
    });
  }
}

function glideMs(seconds, { speed, status }) {
  if (seconds > LONGEST_GLIDE_SECONDS || speed === "max" || status !== "running" || reducedMotion.matches) {
    return 0;
  }
  return GLIDE_SLACK * Math.max(POLL_MS, (1000 * seconds) / speed);
}

/** To 1, 2 or 5 times a power of ten. */
function roundDown(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((digit) => digit * power <= value) ?? 1);
}
