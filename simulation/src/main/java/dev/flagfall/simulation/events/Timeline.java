package dev.flagfall.simulation.events;

import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The times at which things happen and are measured, in milliseconds.
 *
 * @param matchIntervals those of the city and its zones, each once
 * @param start when the measured window opens
 * @param interval the length of a row of the time series. Rows are cut so that one ends at {@code start}
 */
public record Timeline(long step, LongList matchIntervals, long start, long end, long interval) {
    private static final long MAX_INTERVALS = 240;
    private static final long MINUTE = 60_000;

    public static Timeline of(Scenario scenario) {
        Run run = scenario.run();
        long step = run.step().toMillis();
        LongList matchIntervals = LongList.of(Stream.concat(
                        Stream.of(scenario), scenario.zones().keySet().stream().map(scenario::inZone))
                .mapToLong(Timeline::matchInterval)
                .sorted()
                .distinct()
                .toArray());
        long end = run.warmUp().plus(run.duration()).toMillis();
        long unit = run.duration().toMinutes() >= 10 ? roundUp(MINUTE, step) : step;
        return new Timeline(
                step, matchIntervals, run.warmUp().toMillis(), end, roundUp(Math.max(1, end / MAX_INTERVALS), unit));
    }

    public static long matchInterval(Scenario scenario) {
        return Objects.requireNonNullElse(
                        scenario.dispatch().interval(), scenario.run().step())
                .toMillis();
    }

    private static long roundUp(long time, long unit) {
        return -Math.floorDiv(-time, unit) * unit;
    }

    /** The first step or matching at or after that time. Passengers act only on these ticks. */
    public long tickFrom(long time) {
        return Math.min(roundUp(time, step), matchingFrom(time));
    }

    /** The first time at or after that one at which some zone's requests may be matched. */
    public long matchingFrom(long time) {
        long first = Long.MAX_VALUE;
        for (int i = 0; i < matchIntervals.size(); i++) {
            first = Math.min(first, roundUp(time, matchIntervals.getLong(i)));
        }
        return first;
    }

    /** Whether that time is a multiple of that span, rounded up to whole steps. */
    public boolean isEvery(Duration span, long time) {
        return time % stepFrom(span.toMillis()) == 0;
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
