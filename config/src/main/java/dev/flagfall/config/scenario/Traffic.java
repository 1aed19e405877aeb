package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.DISTANCE;
import static dev.flagfall.config.scenario.Key.Unit.SPEED;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How fast vehicles drive, and by which routes. */
public record Traffic(
        @Key(doc = "What sets a zone's speed: `constant`, or `mfd` for congestion.", or = "constant")
        String speed,

        @Key(
                doc = "Driving speed on an empty road, as a multiple of each link's free-flow speed.",
                or = "1",
                min = "0.01",
                max = "10",
                derived = true)
        double speedFactor,

        @Key(
                doc =
                        "The mean speed of a zone's roads in each equal part of the day from midnight, without congestion. `speedFactor` multiplies it.",
                min = "0.1km/h",
                max = "300km/h",
                unit = SPEED)
        @Nullable
        List<Double> speeds,

        @Key(
                doc = "Whether routes are shortest by free-flow `time`, by `distance`, or by `current` travel time.",
                or = "time")
        Routing routing,

        @Key(
                doc =
                        "Megabytes for stored routes. A network that needs more is searched for each route, which is slower.",
                or = "64",
                max = "16384")
        int routeMemory,

        @Key(
                doc = "Number of zones that the network is split into. They are named `z1`, `z2` and so on.",
                or = "1",
                min = "1",
                max = "" + Traffic.MAX_ZONES)
        int zones,

        @Key(doc = "A table of each node's zone, which replaces `zones`.") @Nullable
        Path zoneFile,

        @Key(
                doc = "`false` leaves the fleets out of the density, so that only background traffic congests.",
                or = "true")
        boolean fleetCongests,

        Mfd mfd,
        Background background) {

    public static final int MAX_ZONES = 1000;

    /** Whether speeds depend on the traffic. */
    public boolean congests() {
        return !speed.equalsIgnoreCase("constant");
    }

    /** Whether other cars make trips, and they matter. */
    public boolean hasBackground() {
        return congests() && (background.perMinute() > 0 || background.trips() != null);
    }

    public enum Routing {
        TIME,
        DISTANCE,
        CURRENT
    }

    public record Mfd(
            @Key(
                    doc =
                            "The mean speed in an empty zone. Unset, it is that of the zone's links, times `speedFactor`.",
                    min = "1km/h",
                    max = "300km/h",
                    unit = SPEED)
            @Nullable
            Double freeFlowSpeed,

            @Key(
                    doc = "Vehicles on a kilometer of lane at which a zone's flow peaks.",
                    or = "25",
                    min = "0.01",
                    max = "1000")
            double criticalDensity,

            @Key(
                    doc = "The speed in gridlock, which lets it drain.",
                    or = "5km/h",
                    min = "0.1km/h",
                    max = "300km/h",
                    unit = SPEED)
            double floorSpeed,

            @Key(
                    doc = "`false` lets any number of vehicles enter a zone, so that none queue at its border.",
                    or = "true")
            boolean queues) {}

    public record Background(
            @Key(
                    doc = "Other cars that set out each minute, where there are no records of them.",
                    or = "0",
                    max = "100000")
            double perMinute,

            @Key(doc = "Multiplies `perMinute` by time of day. Unset, it is `demand.profile`.", max = "1000") @Nullable
            List<Double> profile,

            @Key(
                    doc =
                            "Further cars on each kilometer of lane, in each equal part of the day from midnight. They make no trips, so their number holds however slow they get.",
                    max = "1000")
            @Nullable
            List<Double> density,

            @Key(doc = "A file of other cars' trips, which replaces `perMinute`.") @Nullable
            Path trips,

            @Key(doc = "The time in those records at which the warm-up starts.", derived = true) @Nullable
            LocalDateTime from,

            @Key(
                    doc = "A record with an end further than this from a node is dropped.",
                    or = "300m",
                    max = "100km",
                    unit = DISTANCE)
            double snapRadius,

            @Key(doc = "Multiplies the background traffic.", or = "1", max = "1000", lever = true)
            double scale) {

        /** These cars as travelers who all drive. */
        public Demand asDemand(Demand passengers) {
            return new Demand(
                    perMinute,
                    profile == null ? passengers.profile() : profile,
                    Demand.Peak.NONE,
                    trips,
                    Demand.Times.RECORDS,
                    from,
                    scale,
                    false,
                    snapRadius,
                    false,
                    1,
                    Map.of(),
                    passengers.zones(),
                    TripPeriod.WHOLE,
                    TripMapping.UNSET,
                    TripFormat.UNSET);
        }
    }
}
