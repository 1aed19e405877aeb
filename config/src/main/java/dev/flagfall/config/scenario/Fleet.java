package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.SHARE;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Vehicles that share a fare and a contract with the platform. */
public record Fleet(
        @Key(doc = "Number of vehicles.", or = "0", max = "1000000", derived = true, lever = true)
        int size,

        @Key(
                doc = "The share of `size` that is on duty, with a value for each equal part of the day from midnight.",
                max = "1",
                unit = SHARE)
        @Nullable
        List<Double> shifts,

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
        Fuel fuel,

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

        @Key(
                doc = "What a vacant vehicle does: `randomWalk`, `park`, or `mixed`, which draws from `idle`.",
                or = "randomWalk")
        String cruising,

        Idle idle) {

    public record Cost(
            @Key(doc = "The driver's cost of fuel.", or = "0")
            double perKm,

            @Key(doc = "The driver's fixed costs, such as license and insurance.", or = "0")
            double perHour) {}

    /** Liters a kilometer are {@code litersPerKm + litersPerHour / speed}. */
    public record Fuel(
            @Key(doc = "Fuel that distance takes.", or = "0.05", max = "100")
            double litersPerKm,

            @Key(doc = "Fuel that time takes, unless parked.", or = "1.2", max = "1000")
            double litersPerHour,

            @Key(doc = "The driver's cost of a liter, beside `cost.perKm`.", or = "0")
            double price) {}

    public record Idle(
            @Key(doc = "The weight of driving to a busy zone.", or = "0.3", max = "100", unit = SHARE)
            double toBusyZone,

            @Key(doc = "The weight of staying parked.", or = "0.6", max = "100", unit = SHARE)
            double stay,

            @Key(doc = "The weight of driving within the zone.", or = "0.1", max = "100", unit = SHARE)
            double withinZone,

            @Key(doc = "How long a driver stays before choosing again.", or = "10m", min = "1s", max = "366d")
            Duration stayFor) {}
}
