package dev.flagfall.simulation.events;

import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import java.util.Objects;

/**
 * The times at which things happen and are measured, in milliseconds.
 *
 * @param start when the measured window opens
 * @param interval the length of a row of the time series. Rows are cut so that one ends at {@code start}
 */
public record Timeline(long step, long matchInterval, long start, long end, long interval) {
    private static final long MAX_INTERVALS = 240;
    private static final long MINUTE = 60_000;

    public static Timeline of(Scenario scenario) {
        Run run = scenario.run();
        long step = run.step().toMillis();
        long matchInterval = Objects.requireNonNullElse(scenario.dispatch().interval(), run.step())
                .toMillis();
        long end = run.warmUp().plus(run.duration()).toMillis();
        long unit = run.duration().toMinutes() >= 10 ? roundUp(MINUTE, step) : step;
        return new Timeline(
                step, matchInterval, run.warmUp().toMillis(), end, roundUp(Math.max(1, end / MAX_INTERVALS), unit));
    }

    private static long roundUp(long time, long unit) {
        return -Math.floorDiv(-time, unit) * unit;
    }

    /** The first step or matching at or after that time. Passengers act only on these ticks. */
    public long tickFrom(long time) {
        return Math.min(roundUp(time, step), roundUp(time, matchInterval));
    }

    /** The first step at or after that time. */
    public long stepFrom(long time) {
        return roundUp(time, step);
    }

    /** The first edge of the window at or after that time, if there is one. */
    public long edgeFrom(long time) {
        if (time <= start) {
            return start;
        }
        return time <= end ? end : Long.MAX_VALUE;
    }

    public int warmUpIntervals() {
        return (int) (roundUp(start, interval) / interval);
    }

    public long endOf(int index) {
        return Math.min(end, start + (index + 1L - warmUpIntervals()) * interval);
    }

    /** Whether a request made at that time counts. */
    public boolean measuresRequest(long time) {
        return time >= start && time < end;
    }
}
