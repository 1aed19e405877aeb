package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.DISTANCE;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys of the {@code modes} model. Its platforms are the scenario's fleets. */
public record Modes(
        @Key(doc = "How the wait for a match grows with riders: a queue, or one of two baselines.", or = "mm1")
        Waiting waiting,

        @Key(
                doc = "For `gg1`, the standard deviation of the gaps between requests, over their mean.",
                or = "1",
                max = "100")
        double arrivalVariation,

        @Key(doc = "For `mg1` and `gg1`, the same for service times.", or = "1", max = "100")
        double serviceVariation,

        Linear linear,
        Solo solo,

        @Key(doc = "The solver stops once `residual` is this small.", or = "1e-9", min = "1e-13", max = "0.1")
        double tolerance,

        @Key(doc = "The most rounds before it gives up.", or = "5000", min = "1", max = "100000")
        int maxRounds,

        @Key(
                doc = "Into how many zones the city is cut, for trip records and generated demand.",
                or = "40",
                min = "2",
                max = "1000")
        int zones,

        @Key(
                doc = "The time that a table's trips take place in, or the span of records from `demand.from`.",
                or = "1h",
                min = "1m",
                max = "366d")
        Duration period,

        @Key(doc = "Roads written into the scenario, under any names. They replace the grid.")
        Map<String, Link> links,

        @Key(doc = "Travelers written into the scenario, under any names. They replace `demand.perMinute`.")
        Map<String, Pair> trips) {

    public enum Waiting {
        MM1,
        MD1,
        MG1,
        GG1,
        LINEAR,
        PICKUP_ONLY
    }

    public record Linear(
            @Key(doc = "For `linear`, the wait without riders.", or = "100m", max = "366d")
            Duration base,

            @Key(doc = "What each rider an hour, on the same pair and platform, adds to it.", or = "1m", max = "1d")
            Duration perRider) {}

    public record Solo(
            @Key(doc = "What driving alone costs once a trip, such as for parking.", or = "0")
            double base,

            @Key(doc = "What it costs by distance.", or = "0.3")
            double perKm,

            @Key(doc = "What an hour at the wheel costs. Unset, it follows `passengers.valueOfTimePerMinute`.")
            @Nullable
            Double valueOfTimePerHour) {}

    public record Link(
            @Key(doc = "The node at one end.") @Nullable String from,
            @Key(doc = "The node at the other.") @Nullable String to,

            @Key(doc = "The time to drive it.", min = "1ms", max = "1d") @Nullable
            Duration time,

            @Key(doc = "Its length.", max = "10000km", unit = DISTANCE) @Nullable
            Double distance,

            @Key(doc = "`false` opens it in both directions.", or = "false")
            boolean oneWay) {}

    public record Pair(
            @Key(doc = "The node at which they start.") @Nullable
            String from,

            @Key(doc = "The node at which they end.") @Nullable
            String to,

            @Key(doc = "Travelers by all modes.", max = "1e9") @Nullable
            Double perHour) {}
}
