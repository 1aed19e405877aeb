/** The vehicles of one map frame, on their way from where they were last drawn. */
export class Glide {
  #fromX;
  #fromY;
  #startedAt = performance.now();
  #durationMs;

  /** A vehicle that the previous glide did not have appears in place. */
  constructor(frame, previous, durationMs) {
    this.frame = frame;
    this.x = Float64Array.from(frame.x);
    this.y = Float64Array.from(frame.y);
    this.#durationMs = durationMs;
    if (previous && durationMs > 0) {
      const indexes = new Map(previous.frame.id.map((id, index) => [id, index]));
      frame.id.forEach((id, index) => {
        const before = indexes.get(id);
        if (before !== undefined) {
          this.x[index] = previous.x[before];
          this.y[index] = previous.y[before];
        }
      });
    }
    this.#fromX = this.x.slice();
    this.#fromY = this.y.slice();
  }

  /** Moves `x` and `y` to the present, and says whether there is further to go. */
  advance() {
    const elapsed = performance.now() - this.#startedAt;
    const progress = elapsed < this.#durationMs ? elapsed / this.#durationMs : 1;
    const { x, y } = this.frame;
    for (let i = 0; i < x.length; i++) {
      this.x[i] = this.#fromX[i] + progress * (x[i] - this.#fromX[i]);
      this.y[i] = this.#fromY[i] + progress * (y[i] - this.#fromY[i]);
    }
    return progress < 1;
  }

  finish() {
    this.#durationMs = 0;
  }
}
