package dev.flagfall.optimizer.search;

import java.util.List;

/**
 * What was measured at a point. Both lists are empty where the simulation failed or a figure was undefined.
 *
 * @param objectives each to be minimized
 * @param excesses by how much each constraint is broken, so at most 0 where it holds
 */
public record Trial(Point point, List<Measured> objectives, List<Measured> excesses) {

    /** The variance is that of the mean, or NaN where a single replication leaves it unknown. */
    public record Measured(double mean, double variance) {}

    public boolean failed() {
        return objectives.isEmpty();
    }

    public boolean feasible() {
        return !failed() && excesses.stream().allMatch(excess -> excess.mean() <= 0);
    }

    /** The sum of what the constraints are broken by. A failure is the worst of all. */
    public double violation() {
        return failed()
                ? Double.POSITIVE_INFINITY
                : excesses.stream()
                        .mapToDouble(excess -> Math.max(0, excess.mean()))
                        .sum();
    }

    public double[] means() {
        return objectives.stream().mapToDouble(Measured::mean).toArray();
    }
}
