package dev.flagfall.optimizer.replication;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A figure's mean over the replications in which it is defined.
 *
 * @param mean null where it is defined in none
 * @param ci95 the half-width of the 95% interval, which is zero for an exact model, and else null with fewer than two values
 */
public record Estimate(@Nullable Double mean, @Nullable Double ci95, String unit) {
    /** Student's t is slow to work out, and the same for most figures. */
    private static final Map<Long, Double> QUANTILES = new ConcurrentHashMap<>();

    /** Of a figure that has no chance in it. */
    public static Estimate exact(@Nullable Double value, String unit) {
        return new Estimate(value, value == null ? null : 0.0, unit);
    }

    /** How many standard errors a 95% interval reaches to each side. */
    public static double standardErrors(long degreesOfFreedom) {
        return QUANTILES.computeIfAbsent(
                degreesOfFreedom, df -> new TDistribution(null, df).inverseCumulativeProbability(0.975));
    }

    /** Whether the mean is further from that value than both the slack and the noise. */
    public boolean differsFrom(double value, double slack) {
        return mean != null && Math.abs(mean - value) > Math.max(slack, ci95 == null ? 0 : ci95);
    }
}
