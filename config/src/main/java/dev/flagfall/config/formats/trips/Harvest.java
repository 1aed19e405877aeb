package dev.flagfall.config.formats.trips;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.formats.HeapLimit;
import dev.flagfall.config.formats.Tally;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.config.scenario.TripPeriod;
import it.unimi.dsi.fastutil.HashCommon;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LongSummaryStatistics;

/** Gathers the trips of all files that lie in the period, and in the end spreads and folds their times. */
final class Harvest {
    static final String OUTSIDE = "outside demand.period";

    /** Fewer times than this can all be round by chance. */
    private static final int LEAST_TO_SHOW_ROUNDING = 20;

    private final TripPeriod period;
    private final long from;
    private final long until;
    private final boolean storing;
    private final Tally tally = new Tally();
    private final TripBuffer trips = new TripBuffer();
    private final RecordedDays days = new RecordedDays();
    private final HeapLimit limit = HeapLimit.of(48, "trips");
    private final LongSummaryStatistics kept = new LongSummaryStatistics();
    private final LongSummaryStatistics passedOver = new LongSummaryStatistics();
    private Path file = Path.of("");
    private long rows;

    /** The largest part of an hour, in seconds, of which every time is a multiple. */
    private long step = 3600;

    /** @param storing false to count the trips only */
    Harvest(TripPeriod period, boolean storing) {
        this.period = period;
        this.storing = storing;
        from = period.from() == null ? Long.MIN_VALUE : TripTable.secondOf(period.from());
        until = period.until() == null ? Long.MAX_VALUE : TripTable.secondOf(period.until());
    }

    Tally tally() {
        return tally;
    }

    /** @param named whether lines need the name of their file */
    void begin(Path next, boolean named) {
        file = next;
        tally.enter(named ? String.valueOf(next.getFileName()) : "");
    }

    void addRows(long count) {
        rows += count;
    }

    /** Whether a pickup lies in the period. If not, its row is tallied as dropped. */
    boolean wants(long pickup, int line) {
        boolean wanted = pickup >= from
                && pickup < until
                && (period.days() == TripPeriod.Days.ALL
                        || period.days()
                                .include(LocalDate.ofEpochDay(RecordedDays.day(pickup))
                                        .getDayOfWeek()));
        if (!wanted) {
            tally.drop(OUTSIDE, line);
            passedOver.accept(pickup);
        }
        return wanted;
    }

    /** Takes a time as evidence of what the records are rounded to. */
    void seeTime(long second) {
        // Euclid's algorithm.
        long rest = Math.floorMod(second, step);
        while (rest != 0) {
            long next = step % rest;
            step = rest;
            rest = next;
        }
    }

    void keep(int line, Trip trip) {
        kept.accept(trip.pickup());
        seeTime(trip.pickup());
        days.add(trip.pickup(), tally.file(), line);
        if (trip.hasAbsurdDuration()) {
            tally.note("ride under 1 minute or over 2 hours, duration ignored", line);
        }
        if (!storing) {
            return;
        }
        if (kept.getCount() > limit.most()) {
            throw new InputException(
                    file.toString(),
                    line,
                    "more than " + Wording.number(limit.most()) + " trips do not fit in memory; choose some with "
                            + "demand.period.from and demand.period.until, or give Java a larger heap (-Xmx)");
        }
        trips.add(trip.hasAbsurdDuration() ? trip.untimed() : trip);
    }

    /** Throws an {@link InputException} if no trip was kept. */
    TripFile finish(Path source, String prefix, Places places) {
        if (kept.getCount() == 0) {
            throw new InputException(source.toString(), 0, rows == 0 ? "has no trips" : emptiness(places));
        }
        days.noteStrays(tally);
        tally.enter("");
        long rounding = step % 60 == 0 && kept.getCount() >= LEAST_TO_SHOW_ROUNDING ? step : 0;
        if (rounding > 0) {
            tally.note(
                    "time rounded to " + Wording.count(rounding / 60, "minute")
                            + (period.spread()
                                    ? ", spread over that interval"
                                    : "; demand.period.spread=true spreads them"),
                    0,
                    kept.getCount());
        }
        long spread = period.spread() ? rounding : 0;
        Folding folding = new Folding(period.fold(), days);
        TripTable table = trips.drain(
                (trip, pickup) -> folding.move(
                        spread == 0 ? pickup : pickup + Math.floorMod(HashCommon.murmurHash3(trip + 1L), spread)),
                folding::takes);
        String summary = prefix + Wording.count(rows, "row") + ", " + Wording.number(kept.getCount()) + " kept"
                + folding.summary();
        folding.note(tally);
        return new TripFile(
                table,
                rows,
                kept.getCount(),
                TripTable.timeOf(kept.getMin()),
                TripTable.timeOf(kept.getMax()),
                tally.report(summary));
    }

    private String emptiness(Places places) {
        String hint = places.mismatch(tally);
        if (hint.isEmpty() && passedOver.getCount() > 0) {
            hint = "\n  The pickups outside the period run from "
                    + ScenarioText.time(passedOver.getMin()) + " to "
                    + ScenarioText.time(passedOver.getMax()) + ".";
        }
        return "has " + Wording.count(rows, "row") + " but no usable trip" + tally.drops() + hint;
    }
}
