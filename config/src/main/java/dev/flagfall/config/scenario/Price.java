package dev.flagfall.config.scenario;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An amount of money that is constant, or else a schedule with a value for each {@code pricing.period}. */
public final class Price {
    private final double[] values;
    private final boolean scheduled;

    private Price(double[] values, boolean scheduled) {
        this.values = values;
        this.scheduled = scheduled;
    }

    public static Price of(double constant) {
        return new Price(new double[] {constant}, false);
    }

    public static Price schedule(double... values) {
        return new Price(values.clone(), true);
    }

    public boolean isSchedule() {
        return scheduled;
    }

    /** In that period, counted from 0. The last value holds after the schedule's end. */
    public double in(int period) {
        return values[Math.min(period, values.length - 1)];
    }

    /** The constant, or a schedule's first value. */
    public double now() {
        return values[0];
    }

    public List<Double> values() {
        return Arrays.stream(values).boxed().toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Price price && scheduled == price.scheduled && Arrays.equals(values, price.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return scheduled ? Arrays.toString(values) : Double.toString(now());
    }
}
