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

        @Key(
                doc = "Whether an unmatched passenger hails a passing taxi.",
                or = "true",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        boolean cancelBeforeMatch,

        @Key(
                doc = "Whether a matched passenger hails a passing taxi where that is cheaper.",
                or = "true",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        boolean cancelAfterMatch,

        @Key(
                doc = "What a minute of waiting or riding costs a passenger.",
                or = "0.3",
                derived = true,
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
        double valueOfTimePerMinute,

        @Key(doc = "What each minute of waiting adds to the valuation of a kilometer.", or = "0.1")
        double sunkCostPerKmMinute,

        @Key(doc = "The discomfort of canceling after a match, as money.", or = "2")
        double cancelRegret,

        @Key(
                doc =
                        "How sharply each traveler picks a fleet, or transit under `demand.modeChoice`, by the fare and wait quoted now, for each unit of money. Where set, it replaces `valuation`.",
                max = "1000")
        @Nullable
        Double priceSensitivity,

        Valuation valuation) {

    public record Valuation(
            @Key(doc = "The least that a passenger would pay for a kilometer. Unset, it follows the cheapest fare.")
            @Nullable
            Double lowestPerKm,

            @Key(doc = "The most that a passenger would pay for a kilometer.", or = "5")
            double highestPerKm) {}
}
