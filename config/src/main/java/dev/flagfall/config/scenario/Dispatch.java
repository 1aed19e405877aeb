package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.DISTANCE;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How the platform matches requests with vehicles. */
public record Dispatch(
        @Key(
                doc =
                        "The matching strategy: `nearest`, `dominantZone`, `optimal`, or [your own](java.md#a-matching-strategy).",
                or = "nearest",
                lever = true)
        String matching,

        @Key(
                doc = "The longest road distance to a pickup.",
                or = "2.5km",
                max = "1000km",
                unit = DISTANCE,
                lever = true)
        double radius,

        @Key(doc = "Time between matchings. Unset, it is `run.step`.", min = "1s", max = "1h", lever = true) @Nullable
        Duration interval,

        @Key(
                doc = "An occupied vehicle can be matched from this far before its drop-off.",
                or = "0",
                max = "1000km",
                unit = DISTANCE)
        double beforeDropOff) {}
