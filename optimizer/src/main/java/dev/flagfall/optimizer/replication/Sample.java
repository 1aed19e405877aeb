package dev.flagfall.optimizer.replication;

import java.util.Map;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.jspecify.annotations.Nullable;

/** One figure's values across replications, in constant memory. */
final class Sample {
    private final String unit;
    private final Mean mean = new Mean();
    private final Variance variance = new Variance();

    Sample(String unit) {
        this.unit = unit;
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

    /** @param quantiles Student's t by degrees of freedom, which is slow to work out and the same for most figures */
    Estimate estimate(Map<Long, Double> quantiles) {
        long n = mean.getN();
        if (n < 2) {
            return new Estimate(n == 0 ? null : mean(), null, unit);
        }
        double t =
                quantiles.computeIfAbsent(n - 1, df -> new TDistribution(null, df).inverseCumulativeProbability(0.975));
        return new Estimate(mean(), t * Math.sqrt(variance.getResult() / n), unit);
    }
}
