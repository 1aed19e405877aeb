const MAX_SAMPLES = 2000;
const SAMPLES_AFTER_THINNING = 1500;

/** A sample's `values` are KPIs and counts by name. Its totals cover the `seconds` before its `time`. */
export function sampleOf(run, kpis = run.rolling) {
  const values = { ...run.counts };
  for (const [name, kpi] of Object.entries(kpis ?? {})) {
    values[name] = kpi.mean;
  }
  return { time: run.startTime + run.time, seconds: run.rollingSeconds, values };
}

/** A run's samples in order of time: a bounded number, with the recent ones closest together. */
export class Timeline {
  samples;

  constructor(history, startTime) {
    const columns = Object.entries({ ...history.counts, ...history.rolling });
    this.samples = history.time.map((time, row) => ({
      time: startTime + time,
      seconds: history.rollingSeconds[row],
      values: Object.fromEntries(columns.map(([name, column]) => [name, column[row]])),
    }));
  }

  get start() {
    return this.samples[0]?.time ?? Infinity;
  }

  get end() {
    return this.samples.at(-1)?.time ?? -Infinity;
  }

  add(sample) {
    if (sample.time <= this.end) {
      return;
    }
    this.samples.push(sample);
    if (this.samples.length > MAX_SAMPLES) {
      for (let detail = 800; this.samples.length > SAMPLES_AFTER_THINNING; detail *= 0.8) {
        this.#thin(detail);
      }
    }
  }

  /** The last sample at or before the time, if the run covers that time. */
  at(time) {
    return time <= this.end ? this.samples.findLast((sample) => sample.time <= time) : undefined;
  }

  /** Keeps about `detail` samples across the run, and closer ones in its last quarter. */
  #thin(detail) {
    const { start, end } = this;
    let kept = -Infinity;
    this.samples = this.samples.filter(({ time }) => {
      const spacing = Math.min(end - start, 4 * (end - time)) / detail;
      if (time - kept < spacing) {
        return false;
      }
      kept = time;
      return true;
    });
  }
}
