package dev.flagfall.config.formats.trips;

import static dev.flagfall.config.formats.TripField.DISTANCE;
import static dev.flagfall.config.formats.TripField.DURATION;
import static dev.flagfall.config.formats.TripField.PICKUP_TIME;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.LengthUnit;
import dev.flagfall.config.city.TimeUnit;
import dev.flagfall.config.formats.TripField;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.scenario.TripFormat;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The units of a table's columns, as the user sets them or as their names give them. Each is null if neither does. */
final class TripUnits {
    /** Routes are this much longer than the straight line. The range is narrow enough to tell miles from kilometers. */
    private static final double LEAST_DETOUR = 1;

    private static final double MOST_DETOUR = 1.6;
    private static final int LEAST_SAMPLE = 10;

    private TripUnits() {}

    static @Nullable ZoneId zone(TripFormat format) {
        String name = format.timeZone();
        try {
            return name == null ? null : ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new InputException(
                    "demand.format.timeZone",
                    0,
                    "expected a name such as America/New_York, found " + Wording.quote(String.valueOf(name)));
        }
    }

    /** What a pickup time counts where it is a bare number. */
    static TripFormat.@Nullable Count ofTimes(TripColumns columns, TripFormat format) {
        if (format.timeUnit() != null) {
            return format.timeUnit();
        }
        // The first is the column of a run's own trips.csv.
        TimeUnit named = columns.endsWith(PICKUP_TIME, "boarded") ? TimeUnit.S : named(columns, PICKUP_TIME);
        return named == null ? null : TripFormat.Count.valueOf(named.name());
    }

    static @Nullable TimeUnit ofDurations(TripColumns columns, TripFormat format) {
        TimeUnit unit = format.durationUnit() != null ? format.durationUnit() : named(columns, DURATION);
        if (unit == null
                && columns.endsWith(DURATION, "triptime")
                && columns.header().has("hvfhslicensenum")) {
            // As New York's dictionary of high-volume for-hire records has it.
            return TimeUnit.S;
        }
        TripFormat.Count times = format.timeUnit();
        return unit != null || times == null || times == TripFormat.Count.SPREADSHEET
                ? unit
                : TimeUnit.valueOf(times.name());
    }

    private static @Nullable TimeUnit named(TripColumns columns, TripField field) {
        if (columns.endsWith(field, "(?<!milli)seconds|(?<!m)secs?|(time|duration)(in)?s")) {
            return TimeUnit.S;
        } else if (columns.endsWith(field, "minutes|mins?")) {
            return TimeUnit.MIN;
        }
        return columns.endsWith(field, "hours|(time|duration)(in)?h") ? TimeUnit.H : null;
    }

    static @Nullable LengthUnit ofDistances(TripColumns columns, TripFormat format) {
        if (format.distanceUnit() != null) {
            return format.distanceUnit();
        } else if (columns.endsWith(DISTANCE, "km|kilomet(er|re)s")) {
            return LengthUnit.KM;
        } else if (columns.endsWith(DISTANCE, "met(er|re)s|(distance|dist|length)(in)?m")) {
            return LengthUnit.M;
        } else if (columns.endsWith(DISTANCE, "ft|feet")) {
            return LengthUnit.FT;
        }
        boolean newYork = columns.endsWith(DISTANCE, "tripdistance")
                && columns.header().has("vendor(id|name)|[tl]peppickupdatetime|pulocationid|ratecode(id)?");
        return newYork || columns.endsWith(DISTANCE, "miles?|mi") ? LengthUnit.MI : null;
    }

    /** The unit that these ratios, of a stated distance to the straight line in meters, point to. */
    static @Nullable LengthUnit shownBy(DoubleArrayList ratios) {
        if (ratios.size() < LEAST_SAMPLE) {
            return null;
        }
        ratios.sort(null);
        double median = ratios.getDouble(ratios.size() / 2);
        return Arrays.stream(LengthUnit.values())
                .filter(unit -> median * unit.metres() >= LEAST_DETOUR && median * unit.metres() < MOST_DETOUR)
                .findFirst()
                .orElse(null);
    }
}
