package dev.flagfall.config.scenario;

/** How fast vehicles drive, and by which routes. */
public record Traffic(
        @Key(doc = "The strategy that sets a zone's speed: `constant`.", or = "constant")
        String speed,

        @Key(
                doc = "Driving speed as a multiple of free-flow speed.",
                or = "1",
                min = "0.01",
                max = "10",
                derived = true)
        double speedFactor,

        @Key(doc = "Whether routes are shortest by free-flow `time` or by `distance`.", or = "time")
        Routing routing,

        @Key(doc = "Number of zone agents that share the network.", or = "1", min = "1", max = "1000")
        int zones) {

    public enum Routing {
        TIME,
        DISTANCE
    }
}
