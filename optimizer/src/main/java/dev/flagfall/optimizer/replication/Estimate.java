package dev.flagfall.optimizer.replication;

import org.jspecify.annotations.Nullable;

/**
 * A figure's mean over the replications in which it is defined.
 *
 * @param mean null where it is defined in none
 * @param ci95 the half-width of the 95% interval, or null with fewer than two values
 */
public record Estimate(@Nullable Double mean, @Nullable Double ci95, String unit) {
    /** Whether the mean is further from that value than both the slack and the noise. */
    public boolean differsFrom(double value, double slack) {
        return mean != null && Math.abs(mean - value) > Math.max(slack, ci95 == null ? 0 : ci95);
    }
}
