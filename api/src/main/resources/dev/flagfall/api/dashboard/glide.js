/** The vehicles of one map frame, each on its way from where it was last drawn, through its last true place. */
export class Glide {
  #paths;
  #startedAt = performance.now();
  #durationMs;

  /** A vehicle that the previous glide did not have appears in place. */
  constructor(frame, roads, previous, durationMs) {
    this.frame = frame;
    this.x = new Float64Array(frame.id.length);
    this.y = new Float64Array(frame.id.length);
    this.#durationMs = durationMs;
    const indexes = new Map(previous?.frame.id.map((id, index) => [id, index]));
    this.#paths = frame.id.map((id, index) => {
      const place = { x: frame.x[index], y: frame.y[index] };
      const before = indexes.get(id);
      if (before === undefined) {
        const end = roads.spotFor(id, place);
        return path(end, end, end, place);
      }
      const start = { x: previous.x[before], y: previous.y[before] };
      const last = previous.#paths[before];
      if (apart(last.place, place) === 0) {
        return path(start, last.end, last.end, place);
      }
      return path(start, last.place, roads.spotFor(id, place, last.place), place);
    });
    this.advance();
  }

  /** Moves `x` and `y` to the present, and says whether there is further to go. */
  advance() {
    const elapsed = performance.now() - this.#startedAt;
    const progress = elapsed < this.#durationMs ? elapsed / this.#durationMs : 1;
    for (let i = 0; i < this.#paths.length; i++) {
      const { start, corner, end, turnsAt } = this.#paths[i];
      const turned = progress >= turnsAt;
      const toward = turned ? end : start;
      const share = turned ? (progress - turnsAt) / (1 - turnsAt || 1) : 1 - progress / turnsAt;
      this.x[i] = corner.x + share * (toward.x - corner.x);
      this.y[i] = corner.y + share * (toward.y - corner.y);
    }
    return progress < 1;
  }

  finish() {
    this.#durationMs = 0;
  }
}

/** `place` is the vehicle's true place, and `end` is where that is drawn. */
function path(start, corner, end, place) {
  const firstLeg = apart(start, corner);
  return { start, corner, end, place, turnsAt: firstLeg / (firstLeg + apart(corner, end) || 1) };
}

function apart(a, b) {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}
