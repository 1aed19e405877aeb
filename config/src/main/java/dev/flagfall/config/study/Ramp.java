package dev.flagfall.config.study;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The levels that a schedule may take: bounds in each period, and a limit on the change from one to the next. */
public final class Ramp {
    private final int[] from;
    private final int[] to;
    private final int maxChange;

    /** The bounds less what the other periods' bounds put out of reach. Any level between these leads to a whole schedule. */
    private final int[] lowest;

    private final int[] highest;

    public Ramp(int[] from, int[] to, int maxChange) {
        this.from = from.clone();
        this.to = to.clone();
        this.maxChange = maxChange;
        lowest = from.clone();
        highest = to.clone();
        for (int i = 1; i < from.length; i++) {
            narrow(i, i - 1);
        }
        for (int i = from.length - 2; i >= 0; i--) {
            narrow(i, i + 1);
        }
    }

    private void narrow(int period, int neighbor) {
        lowest[period] = Math.max(lowest[period], lowest[neighbor] - maxChange);
        highest[period] = Math.min(highest[period], highest[neighbor] + maxChange);
    }

    public int periods() {
        return from.length;
    }

    int from(int period) {
        return from[period];
    }

    int to(int period) {
        return to[period];
    }

    int maxChange() {
        return maxChange;
    }

    /** A period whose own lower bound cannot be reached, if no schedule keeps all the limits. */
    OptionalInt outOfReach() {
        return IntStream.range(0, periods()).filter(i -> from[i] > highest[i]).findFirst();
    }

    /**
     * Makes a schedule feasible, working outward from one period, which moves least. A feasible one stays as it is.
     *
     * @param offset where the schedule starts in {@code levels}
     */
    public void mend(int[] levels, int offset, int anchor) {
        pull(levels, offset, anchor, anchor);
        for (int i = anchor + 1; i < periods(); i++) {
            pull(levels, offset, i, i - 1);
        }
        for (int i = anchor - 1; i >= 0; i--) {
            pull(levels, offset, i, i + 1);
        }
    }

    private void pull(int[] levels, int offset, int period, int neighbor) {
        int beside = levels[offset + neighbor];
        int near = Math.max(beside - maxChange, Math.min(beside + maxChange, levels[offset + period]));
        levels[offset + period] = Math.max(lowest[period], Math.min(highest[period], near));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ramp ramp
                && Arrays.equals(from, ramp.from)
                && Arrays.equals(to, ramp.to)
                && maxChange == ramp.maxChange;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(to) + maxChange;
    }
}
