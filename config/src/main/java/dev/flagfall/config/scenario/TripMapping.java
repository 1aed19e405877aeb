package dev.flagfall.config.scenario;

import org.jspecify.annotations.Nullable;

/** The columns of a table of trips, each by its name or by its number from 1. Those unset are recognized by name. */
public record TripMapping(
        @Key(doc = "The time of the pickup, with or without its date.") @Nullable
        String pickupTime,

        @Key(doc = "Its date, where that stands apart.") @Nullable
        String pickupDate,

        @Key(doc = "The time of the drop-off.") @Nullable String dropoffTime,

        @Key(doc = "Its date, where that stands apart.") @Nullable
        String dropoffDate,

        @Key(doc = "The longitude or x of the pickup.") @Nullable
        String pickupLon,

        @Key(doc = "Its latitude or y.") @Nullable String pickupLat,

        @Key(doc = "The longitude or x of the drop-off.") @Nullable
        String dropoffLon,

        @Key(doc = "Its latitude or y.") @Nullable String dropoffLat,
        @Key(doc = "The id of the pickup's node.") @Nullable String pickupNode,

        @Key(doc = "The id of the drop-off's node.") @Nullable
        String dropoffNode,

        @Key(doc = "The id of the pickup's zone.") @Nullable String pickupZone,

        @Key(doc = "The id of the drop-off's zone.") @Nullable
        String dropoffZone,

        @Key(doc = "How long the ride took.") @Nullable String duration,
        @Key(doc = "How far it went.") @Nullable String distance,
        @Key(doc = "What it cost.") @Nullable String fare) {

    public static final TripMapping UNSET =
            new TripMapping(null, null, null, null, null, null, null, null, null, null, null, null, null, null, null);
}
