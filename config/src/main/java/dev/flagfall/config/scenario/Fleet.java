package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.SHARE;

/** Vehicles that share a fare and a contract with the platform. */
public record Fleet(
        @Key(doc = "Number of vehicles.", or = "0", max = "1000000", derived = true, lever = true)
        int size,

        Fare fare,

        @Key(
                doc = "The driver's share of app fares and penalties. Street fares are kept whole.",
                or = "0.8",
                lever = true,
                max = "1",
                unit = SHARE)
        double driverShare,

        @Key(doc = "Paid by a passenger who cancels after a match.", or = "0", lever = true)
        double cancelPenalty,

        Cost cost,

        @Key(
                doc = "Whether vacant vehicles can be hailed on the street. `true` for a fleet named `taxi`.",
                or = "false")
        boolean streetHail,

        @Key(
                doc = "The share of vehicles that take app requests. With `workModeChoice`, the starting value.",
                or = "1",
                max = "1",
                unit = SHARE)
        double appShare,

        @Key(
                doc = "Whether drivers choose by profit between app and street, or street alone. Needs `streetHail`.",
                or = "false")
        boolean workModeChoice,

        @Key(doc = "What a vacant vehicle does: `randomWalk` or `park`.", or = "randomWalk")
        String cruising) {

    public record Cost(
            @Key(doc = "The driver's cost of fuel.", or = "0")
            double perKm,

            @Key(doc = "The driver's fixed costs, such as license and insurance.", or = "0")
            double perHour) {}
}
