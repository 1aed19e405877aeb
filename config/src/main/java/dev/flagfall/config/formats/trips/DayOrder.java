package dev.flagfall.config.formats.trips;

import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.formats.WrittenDate;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Gathers what a whole file shows about whether 3/10/2016 is in March or in October. */
final class DayOrder {
    /** Dates in the other order are taken for typing errors while they are rarer than one in this many. */
    private static final int TYPO_ODDS = 100;

    private static final String ADVICE = "; set demand.format.dateOrder to dayFirst or monthFirst";

    private static final class Witness {
        private long count;
        private int line;
        private String text = "";

        void see(String date, int at) {
            if (count++ == 0) {
                text = date;
                line = at;
            }
        }

        String describe() {
            return Wording.quote(text) + " on line " + line;
        }
    }

    private final Witness onlyMonthFirst = new Witness();
    private final Witness onlyDayFirst = new Witness();
    private final Witness either = new Witness();
    private boolean allDotted = true;
    private @Nullable WrittenDate previous;
    private boolean severalDays;
    private long nightsMonthFirst;
    private long nightsDayFirst;

    void see(WrittenDate date, String text, int line) {
        LocalDate monthFirst = date.monthFirst();
        LocalDate dayFirst = date.dayFirst();
        if (monthFirst == null && dayFirst == null) {
            return;
        }
        if (dayFirst == null) {
            onlyMonthFirst.see(text, line);
        } else if (monthFirst == null) {
            onlyDayFirst.see(text, line);
        } else if (!monthFirst.equals(dayFirst)) {
            either.see(text, line);
            allDotted &= date.dotted();
        }
        severalDays = severalDays || (previous != null && !previous.equals(date));
        previous = date;
    }

    /** A ride over midnight ends a day later in the right order, and a month later in the wrong one. */
    void seeRide(Times.@Nullable Time start, Times.@Nullable Time end) {
        WrittenDate pickup = start == null ? null : start.date();
        WrittenDate dropoff = end == null ? null : end.date();
        if (pickup == null || dropoff == null) {
            return;
        }
        nightsMonthFirst += isNextDay(pickup.monthFirst(), dropoff.monthFirst()) ? 1 : 0;
        nightsDayFirst += isNextDay(pickup.dayFirst(), dropoff.dayFirst()) ? 1 : 0;
    }

    /** Throws an {@link InputException} where the file does not tell, and the order changes the gaps between trips. */
    boolean isDayFirst(Path path) {
        long fewer = Math.min(onlyMonthFirst.count, onlyDayFirst.count);
        long more = Math.max(onlyMonthFirst.count, onlyDayFirst.count);
        if (fewer * TYPO_ODDS > more) {
            throw new InputException(
                    path.toString(),
                    0,
                    "dates are in two orders: " + onlyMonthFirst.describe() + " has the month first, but "
                            + onlyDayFirst.describe() + " has the day first" + ADVICE);
        }
        if (isUndecided() && severalDays) {
            throw new InputException(
                    path.toString(),
                    either.line,
                    "cannot tell whether the day or the month comes first in " + Wording.quote(either.text)
                            + ", because no date has a day above 12" + ADVICE);
        }
        if (more > 0) {
            return onlyDayFirst.count > onlyMonthFirst.count;
        }
        return nightsDayFirst == nightsMonthFirst ? either.count > 0 && allDotted : nightsDayFirst > nightsMonthFirst;
    }

    /** Throws an {@link InputException} unless the whole file bears out the order in which it was read. */
    void confirm(Path path, boolean dayFirst) {
        if (!isUndecided() && isDayFirst(path) != dayFirst && matters()) {
            throw new InputException(path.toString(), 0, "the order of day and month changes within the file" + ADVICE);
        }
    }

    /** Whether any date would be read differently in the other order. */
    boolean matters() {
        return either.count + onlyMonthFirst.count + onlyDayFirst.count > 0;
    }

    /** Whether the order matters, and too few dates show it to rule out a typing error. */
    boolean needsMore() {
        long shown = Math.max(onlyMonthFirst.count, onlyDayFirst.count);
        return matters() && (shown <= TYPO_ODDS || Math.min(onlyMonthFirst.count, onlyDayFirst.count) > 0);
    }

    boolean isUndecided() {
        boolean shown = onlyMonthFirst.count + onlyDayFirst.count > 0 || nightsDayFirst != nightsMonthFirst;
        return either.count > 0 && !allDotted && !shown;
    }

    private static boolean isNextDay(@Nullable LocalDate first, @Nullable LocalDate second) {
        return first != null && second != null && second.toEpochDay() == first.toEpochDay() + 1;
    }
}
