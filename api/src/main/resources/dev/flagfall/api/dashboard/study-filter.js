const EVERYTHING = { low: -Infinity, high: Infinity };

/** What the reader has narrowed a study to, and the policy that they have selected. It outlasts a study's updates. */
export class Filter {
  /** The number of the selected policy. */
  picked = null;
  #ranges = new Map();
  #onChange;

  constructor(onChange) {
    this.#onChange = onChange;
  }

  get isEmpty() {
    return this.#ranges.size === 0;
  }

  rangeOf({ key }) {
    return this.#ranges.get(key) ?? EVERYTHING;
  }

  /** An open end is infinite. */
  limit({ key }, range = EVERYTHING) {
    if (range.low === -Infinity && range.high === Infinity) {
      this.#ranges.delete(key);
    } else {
      this.#ranges.set(key, range);
    }
    this.#onChange();
  }

  clear() {
    this.#ranges.clear();
    this.#onChange();
  }

  pick(point) {
    this.picked = point.number === this.picked ? null : point.number;
    this.#onChange();
  }

  /** The points within every range. One whose value is undefined is within none. */
  keep(points, quantities) {
    const limits = quantities.filter(({ key }) => this.#ranges.has(key)).map((by) => ({ by, ...this.rangeOf(by) }));
    return points.filter((point) => limits.every(({ by, low, high }) => by.of(point) >= low && by.of(point) <= high));
  }

  isNoWorseThan(point, objectives) {
    return objectives.every((objective) => {
      const [range, needed] = [this.rangeOf(objective), noWorse(objective, point)];
      return range.low >= needed.low && range.high <= needed.high;
    });
  }

  toggleNoWorseThan(point, objectives) {
    const isOn = this.isNoWorseThan(point, objectives);
    for (const objective of objectives) {
      this.#ranges.delete(objective.key);
      if (!isOn) {
        this.#ranges.set(objective.key, noWorse(objective, point));
      }
    }
    this.#onChange();
  }
}

function noWorse(objective, point) {
  return { ...EVERYTHING, [objective.goal === "min" ? "high" : "low"]: objective.of(point) };
}
