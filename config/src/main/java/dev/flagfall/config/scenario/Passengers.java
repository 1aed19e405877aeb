package dev.flagfall.config.scenario;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How passengers choose, wait and cancel. */
public record Passengers(
        @Key(doc = "How long a passenger waits for a match before giving up.", or = "10m", max = "1d")
        Duration patience,

        @Key(doc = "The standard deviation of patience, which is normal and cut off at zero.", or = "0", max = "1d")
        Duration patienceSpread,

        @Key(doc = "`false` makes passengers wait for ever.", or = "true")
        boolean giveUp,

        @Key(doc = "Whether an unmatched passenger hails a passing taxi.", or = "true")
        boolean cancelBeforeMatch,

        @Key(doc = "Whether a matched passenger hails a passing taxi where that is cheaper.", or = "true")
        boolean cancelAfterMatch,

        @Key(doc = "What a minute of waiting or riding costs a passenger.", or = "0.3", derived = true)
        double valueOfTimePerMinute,

        @Key(doc = "What each minute of waiting adds to the valuation of a kilometer.", or = "0.1")
        double sunkCostPerKmMinute,

        @Key(doc = "The discomfort of canceling after a match, as money.", or = "2")
        double cancelRegret,

        Valuation valuation) {

    public record Valuation(
            @Key(doc = "The least that a passenger would pay for a kilometer. Unset, it follows the cheapest fare.")
            @Nullable
            Double lowestPerKm,

            @Key(doc = "The most that a passenger would pay for a kilometer.", or = "5")
            double highestPerKm) {}
}
