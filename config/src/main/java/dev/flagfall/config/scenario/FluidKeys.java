package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.DISTANCE;
import static dev.flagfall.config.scenario.Key.Unit.SHARE;
import static dev.flagfall.config.scenario.Key.Unit.SPEED;

import java.time.Duration;

/** What the fluid model assumes in place of a road network and of single people. */
public record FluidKeys(
        @Key(
                doc = "The length of every trip.",
                or = "10km",
                min = "1m",
                max = "1000km",
                unit = DISTANCE,
                derived = true)
        double tripLength,

        @Key(
                doc = "The speed of every vehicle.",
                or = "28km/h",
                min = "1km/h",
                max = "300km/h",
                unit = SPEED,
                derived = true)
        double speed,

        @Key(
                doc =
                        "How sharply travelers choose the cheaper service, for each unit of money. 0 splits them equally.",
                or = "0.1",
                max = "1000")
        double modeSensitivity,

        @Key(
                doc = "How sharply a rider who meets a taxi takes the cheaper way on, for each unit of money.",
                or = "1",
                max = "1000")
        double cancelSensitivity,

        @Key(
                doc = "The share of the quoted wait for a match that a rider always feels is still to come.",
                or = "0.2",
                max = "1",
                unit = SHARE)
        double leastWaitLeft,

        @Key(doc = "Matches a minute are `scale` × riders^`riders` × vacant cars^`vehicles`.")
        RideHailMeeting rideHailMeeting,

        @Key(doc = "The same for taxis.") TaxiMeeting taxiMeeting,

        Pickup pickup,
        Drivers drivers,

        @Key(doc = "The most that any wait for a match is taken to be.", or = "1h", min = "1m", max = "1d")
        Duration longestWait) {
    /** The names of the two fleets. */
    public static final String RIDE_HAIL = "rideHail";

    public static final String TAXI = "taxi";

    /** A Cobb–Douglas meeting function. */
    public interface Meeting {
        double scale();

        double riders();

        double vehicles();
    }

    public record RideHailMeeting(
            @Key(doc = "Smaller for a larger area.", or = "0.0033333333333333335", max = "1000")
            double scale,

            @Key(doc = "The elasticity to waiting riders.", or = "0.84", min = "0.01", max = "1")
            double riders,

            @Key(doc = "The elasticity to vacant cars.", or = "0.84", min = "0.01", max = "1")
            double vehicles)
            implements Meeting {}

    public record TaxiMeeting(
            @Key(doc = "Smaller for a larger area.", or = "0.0033333333333333335", max = "1000")
            double scale,

            @Key(doc = "The elasticity to waiting riders.", or = "0.76", min = "0.01", max = "1")
            double riders,

            @Key(doc = "The elasticity to vacant taxis.", or = "0.76", min = "0.01", max = "1")
            double vehicles)
            implements Meeting {}

    public record Pickup(
            @Key(doc = "A pickup takes `scale` / (√riders × vacant cars) minutes.", or = "74535.59924999298")
            double scale,

            @Key(doc = "The longest that a pickup takes.", or = "30m", max = "2h")
            Duration longest,

            @Key(doc = "What the first travelers and drivers expect a pickup to take.", or = "3m", max = "2h")
            Duration initial) {}

    /** Entry and exit are logistic in the gain that a driver expects from a match. */
    public record Drivers(
            @Key(
                    doc = "Vacant cars at the start, or all of `fleets.rideHail.size` if that is fewer.",
                    or = "1500",
                    max = "1000000")
            int initial,

            @Key(doc = "The most of the drivers outside who enter in a minute.", or = "0.04", max = "1", unit = SHARE)
            double entryRate,

            @Key(doc = "The gain from a match at which entry is at half of that.", or = "1.5", min = "-1e9")
            double entryGain,

            @Key(doc = "The gain at which half of the vacant drivers leave in a minute.", or = "-4", min = "-1e9")
            double exitGain,

            @Key(doc = "How widely drivers differ in the gain that they want.", or = "4", min = "0.001")
            double spread) {}
}
