package dev.flagfall.config.scenario;

import dev.flagfall.config.city.LengthUnit;
import dev.flagfall.config.city.TimeUnit;
import org.jspecify.annotations.Nullable;

/** How to read trip records. What is unset comes from the files. */
public record TripFormat(
        @Key(doc = "Whether 3/10/2016 is in March or in October.") @Nullable
        DateOrder dateOrder,

        @Key(doc = "What a time that is a bare number counts: units after midnight, or a spreadsheet's days.") @Nullable
        Count timeUnit,

        @Key(
                doc =
                        "The city's time zone, such as `Asia/Shanghai`. Times in UTC or with an offset are moved to its clock.")
        @Nullable
        String timeZone,

        @Key(doc = "The unit of the duration column. Unset, it is `timeUnit` unless the name has one.") @Nullable
        TimeUnit durationUnit,

        @Key(doc = "The unit of the distance column.") @Nullable
        LengthUnit distanceUnit,

        @Key(doc = "The coordinate system of the trips, and of zones that state none, such as `EPSG:2263`.") @Nullable
        String crs,

        @Key(doc = "The attribute of the polygons that holds a zone's id.") @Nullable
        String zoneId,

        @Key(doc = "The modes to take from MATSim plans, such as `car,taxi`.") @Nullable
        String modes) {

    public static final TripFormat UNSET = new TripFormat(null, null, null, null, null, null, null, null);

    public enum DateOrder {
        MONTH_FIRST,
        DAY_FIRST
    }

    public enum Count {
        S,
        MIN,
        H,
        SPREADSHEET
    }
}
