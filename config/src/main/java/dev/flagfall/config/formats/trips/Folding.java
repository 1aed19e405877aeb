package dev.flagfall.config.formats.trips;

import dev.flagfall.config.formats.Tally;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.scenario.TripPeriod;
import java.time.LocalDate;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;

/**
 * Puts the trips of many days on the first of them. A typical day takes, in order of the time of day, one trip in as
 * many as there are days, so that each hour has its mean count without any sampling noise.
 */
final class Folding {
    private final TripPeriod.Fold fold;
    private final NavigableMap<Long, LongSummaryStatistics> days;
    private final long firstDay;
    private final long leftOut;
    private final long opens;
    private final long closes;
    private double owed = 0.5;

    Folding(TripPeriod.Fold fold, RecordedDays recorded) {
        this.fold = fold;
        days = recorded.covered();
        firstDay = days.firstKey();
        leftOut = recorded.trips()
                - days.values().stream()
                        .mapToLong(LongSummaryStatistics::getCount)
                        .sum();
        opens = Math.floorMod(days.firstEntry().getValue().getMin(), Times.DAY);
        closes = Math.floorMod(days.lastEntry().getValue().getMax(), Times.DAY);
    }

    /** A pickup's new time, or {@link TripBuffer#LEFT_OUT}. */
    long move(long pickup) {
        if (fold == TripPeriod.Fold.NONE) {
            return pickup;
        }
        return fold == TripPeriod.Fold.POOLED || days.containsKey(RecordedDays.day(pickup))
                ? firstDay * Times.DAY + Math.floorMod(pickup, Times.DAY)
                : TripBuffer.LEFT_OUT;
    }

    /** Is asked about each moved pickup, in order. */
    boolean takes(long pickup) {
        if (fold != TripPeriod.Fold.TYPICAL) {
            return true;
        }
        // Records that begin or end in the middle of a day have one day fewer of the hours beyond.
        long hour = Math.floorMod(pickup, Times.DAY) / 3600;
        int covering = days.size() - (hour < opens / 3600 ? 1 : 0) - (hour > closes / 3600 ? 1 : 0);
        owed += 1.0 / Math.max(1, covering);
        boolean taken = owed >= 1;
        owed -= taken ? 1 : 0;
        return taken;
    }

    String summary() {
        String date = LocalDate.ofEpochDay(firstDay).toString();
        return switch (fold) {
            case NONE -> "";
            case POOLED -> ", all put on " + date;
            case TYPICAL -> ", and " + Wording.count(days.size(), "day") + " folded into a typical one, dated " + date;
        };
    }

    void note(Tally tally) {
        if (fold == TripPeriod.Fold.TYPICAL && leftOut > 0) {
            tally.note("on a date with hardly any records, left out of the typical day", 0, leftOut);
        }
    }
}
