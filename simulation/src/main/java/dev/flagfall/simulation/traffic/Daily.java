package dev.flagfall.simulation.traffic;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A value for each equal part of the day, read on a run's clock. */
public final class Daily {
    private static final long DAY = 86_400_000;

    private final double[] values;
    private final long startTime;

    /** @param startTime the milliseconds since midnight at which the clock reads 0 */
    Daily(List<Double> parts, long startTime, DoubleUnaryOperator inUnits) {
        values = parts.stream().mapToDouble(inUnits::applyAsDouble).toArray();
        this.startTime = startTime;
    }

    public double at(long time) {
        return values[(int) ((startTime + time) % DAY / (DAY / values.length))];
    }
}
