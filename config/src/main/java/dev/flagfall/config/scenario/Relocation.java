package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.SHARE;

import java.time.Duration;

/** How the platform moves vacant vehicles between zones. */
public record Relocation(
        @Key(doc = "Whether the platform asks drivers to move.", or = "false")
        boolean enabled,

        @Key(doc = "Time between plans, rounded up to a whole number of steps.", or = "2m", min = "1s", max = "1d")
        Duration interval,

        @Key(
                doc = "The upper threshold: a zone with more available vehicles can spare the rest.",
                or = "100",
                max = "1000000",
                lever = true)
        int surplusAbove,

        @Key(
                doc =
                        "The lower threshold, as a share of the upper. A zone with fewer available vehicles is filled up to it.",
                or = "0.5",
                max = "1",
                unit = SHARE,
                lever = true)
        double shortageRatio,

        @Key(doc = "The chance that a driver agrees to move.", or = "0.73", max = "1", unit = SHARE)
        double acceptance,

        @Key(
                doc = "How long a driver who has moved waits for a fare, and one who declined is left alone.",
                or = "10m",
                min = "1s",
                max = "1d")
        Duration waiting,

        @Key(doc = "What the platform pays a driver whose wait brought no fare.", or = "0", lever = true)
        double compensation) {}
