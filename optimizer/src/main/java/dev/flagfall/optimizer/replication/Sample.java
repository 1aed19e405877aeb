package dev.flagfall.optimizer.replication;

import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.jspecify.annotations.Nullable;

/** One figure's values across replications, in constant memory. */
final class Sample {
    private final String unit;
    private final boolean exact;
    private final Mean mean = new Mean();
    private final Variance variance = new Variance();

    Sample(String unit) {
        this(unit, false);
    }

    /** @param exact whether one value is the whole truth */
    Sample(String unit, boolean exact) {
        this.unit = unit;
        this.exact = exact;
    }

    void add(@Nullable Double value) {
        if (value != null) {
            mean.increment(value);
            variance.increment(value);
        }
    }

    double mean() {
        return mean.getResult();
    }

    Estimate estimate() {
        long n = mean.getN();
        if (n < 2) {
            return new Estimate(n == 0 ? null : mean(), exact && n == 1 ? 0.0 : null, unit);
        }
        return new Estimate(mean(), Estimate.standardErrors(n - 1) * Math.sqrt(variance.getResult() / n), unit);
    }
}
