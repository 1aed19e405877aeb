package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.SHARE;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of the {@code assignment} model. Times are minutes. */
public record Assignment(
        @Key(doc = "The relative gap that each class must reach.", or = "1e-10", max = "1")
        double relativeGap,

        @Key(doc = "The most path searches before it gives up, with a warning.", or = "500", max = "100000")
        int maxRounds,

        @Key(doc = "Minutes that one unit of a link's toll counts for.", or = "0")
        double tollWeight,

        @Key(doc = "Minutes that one unit of a link's length, as its file gives it, counts for.", or = "0")
        double distanceWeight,

        Bpr bpr,

        Platform fleet,

        @Key(doc = "Money paid to the platform for each ride over a link, by the link's `key` in `links.csv`.")
        Map<String, Double> subsidies,

        @Key(doc = "A network written into the scenario: its links, by name. `city.network` replaces it.")
        Map<String, Link> links,

        @Key(doc = "Where that network's nodes are drawn, by name.")
        Map<String, Node> nodes,

        @Key(doc = "Trips written into the scenario, under any names. `demand.trips` replaces them.")
        Map<String, Pair> trips) {

    public enum Behavior {
        USER_EQUILIBRIUM,
        SERVICE_CONSTRAINED,
        FLEET_OPTIMUM,
        SYSTEM_MINDED,
        SYSTEM_OPTIMUM
    }

    public record Bpr(
            @Key(doc = "Replaces the `b` of every link that has one above 0.") @Nullable
            Double b,

            @Key(doc = "Replaces every link's `power`. 1 gives linear costs.", max = "20") @Nullable
            Double power) {}

    public record Platform(
            @Key(doc = "What the platform routes its fleet for.", or = "serviceConstrained")
            Behavior behavior,

            @Key(doc = "The fleet's share of all trips.", or = "0", max = "1", unit = SHARE)
            double share,

            @Key(doc = "A table of the fleet's part of each pair's trips, which replaces `share`.") @Nullable
            Path trips,

            @Key(doc = "Zones, with spaces between, to and from which the fleet has a higher share.") @Nullable
            String downtown,

            @Key(doc = "How many times as high that share is. The overall share stays.", or = "2", min = "1")
            double downtownFactor,

            @Key(doc = "Idle trips for each ride, between the ride's own ends.", or = "0.05", max = "10")
            double idleTrips,

            @Key(doc = "Pickup trips for each ride, evenly from all other destinations.", or = "0.05", max = "10")
            double pickupTrips,

            @Key(doc = "Whether to leave out pickups between pairs that have no other trips.", or = "false")
            boolean pickupsOnListedPairs,

            @Key(doc = "The fare for a minute of a ride.", or = "2")
            double fare,

            @Key(doc = "What a vehicle's minute costs the platform.", or = "1.5", min = "1e-6")
            double operatingCost,

            @Key(doc = "What a minute is worth to a rider.", or = "0.5")
            double valueOfTime) {}

    public record Link(
            @Key(doc = "The node at which it starts.") @Nullable
            String from,

            @Key(doc = "The node at which it ends.") @Nullable
            String to,

            @Key(doc = "Minutes to drive it when it is empty.", or = "0")
            double freeFlowTime,

            @Key(doc = "Vehicles in the period of the trips.", or = "1", min = "1e-6")
            double capacity,

            @Key(doc = "Its time is `freeFlowTime * (1 + b * (flow / capacity) ^ power)`.", or = "0")
            double b,

            @Key(doc = "The power in that formula.", or = "1", max = "20")
            double power,

            @Key(doc = "Counts through `distanceWeight`.", or = "0")
            double length,

            @Key(doc = "Counts through `tollWeight`.", or = "0")
            double toll) {}

    public record Node(
            @Key(doc = "Meters east.", or = "0", min = "-1e9")
            double x,

            @Key(doc = "Meters north.", or = "0", min = "-1e9")
            double y) {}

    public record Pair(
            @Key(doc = "The node at which they start.") @Nullable
            String from,

            @Key(doc = "The node at which they end.") @Nullable
            String to,

            @Key(doc = "How many vehicles.", or = "0") double count) {}
}
