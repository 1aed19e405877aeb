package dev.flagfall.config.scenario;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** Which trip records are kept, and what becomes of their times. */
public record TripPeriod(
        @Key(doc = "Pickups before this are not loaded.") @Nullable
        LocalDateTime from,

        @Key(doc = "Pickups at or after this are not loaded.") @Nullable
        LocalDateTime until,

        @Key(doc = "The days of the week to load.", or = "all")
        Days days,

        @Key(
                doc = "Puts all days on one: `typical` keeps an average day's trips, and `pooled` keeps them all.",
                or = "none")
        Fold fold,

        @Key(doc = "Whether pickup times that were rounded are spread over their interval.", or = "false")
        boolean spread) {

    public static final TripPeriod WHOLE = new TripPeriod(null, null, Days.ALL, Fold.NONE, false);

    public enum Days {
        ALL,
        WEEKDAYS,
        WEEKENDS,
        MONDAYS,
        TUESDAYS,
        WEDNESDAYS,
        THURSDAYS,
        FRIDAYS,
        SATURDAYS,
        SUNDAYS;

        public boolean include(DayOfWeek day) {
            boolean weekend = day == DayOfWeek.SATURDAY || day == DayOfWeek.SUNDAY;
            return this == ALL || this == (weekend ? WEEKENDS : WEEKDAYS) || name().startsWith(day.name());
        }
    }

    public enum Fold {
        NONE,
        TYPICAL,
        POOLED
    }
}
