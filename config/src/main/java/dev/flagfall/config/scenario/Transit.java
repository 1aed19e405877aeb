package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.DISTANCE;
import static dev.flagfall.config.scenario.Key.Unit.NAME;
import static dev.flagfall.config.scenario.Key.Unit.SPEED;
import static dev.flagfall.config.scenario.Scenario.Model.MARKET;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The alternative to hailing: a network of lines, or for a market without one, a flat formula. */
public record Transit(
        @Key(
                doc = "Time spent getting to transit and waiting for it, where there is no feed and no line.",
                or = "10m",
                max = "1d",
                models = MARKET)
        Duration waiting,

        @Key(
                doc = "Speed along the road route, also of a line without `minutes`.",
                or = "15km/h",
                min = "1km/h",
                max = "300km/h",
                derived = true,
                unit = SPEED)
        double speed,

        Ticket fare,

        @Key(doc = "A GTFS feed, as a folder or a zip archive.") @Nullable
        Path feed,

        @Key(doc = "The date and time from which the feed's service is counted.") @Nullable
        LocalDateTime from,

        @Key(doc = "For how long it is counted.", or = "2h", min = "1m", max = "1d")
        Duration period,

        @Key(doc = "Lines between nodes of the city, by name. They add to those of the feed.")
        Map<String, Line> lines,

        Walk walk,

        @Key(doc = "The nuisance of one transfer, as money.", or = "0")
        double transferPenalty,

        TimeValues valueOfTime) {

    public boolean hasNetwork() {
        return feed != null || !lines.isEmpty();
    }

    public record Ticket(
            @Key(doc = "Charged once a trip.", or = "0") double base,
            @Key(doc = "Charged on distance.", or = "0") double perKm,

            @Key(doc = "Charged on each transfer.", or = "0")
            double perTransfer) {

        public double price(double metres) {
            return base + perKm * (metres / 1000);
        }
    }

    public record Line(
            @Key(doc = "The ids of the nodes at which it stops, in order.", unit = NAME) @Nullable
            List<String> stops,

            @Key(doc = "The time from each stop to the next.", max = "1440") @Nullable
            List<Double> minutes,

            @Key(doc = "The time between vehicles.", or = "10m", min = "1s", max = "1d")
            Duration headway,

            @Key(doc = "`false` runs it in both directions.", or = "false")
            boolean oneWay,

            LineFare fare,
            ValueOfTime valueOfTime) {}

    public record LineFare(
            @Key(doc = "Charged on boarding this line, beside `transit.fare`.", or = "0")
            double base,

            @Key(doc = "Charged on distance on this line, beside `transit.fare`.", or = "0")
            double perKm) {}

    public record Walk(
            @Key(doc = "Walking speed.", or = "5km/h", min = "0.1km/h", max = "100km/h", unit = SPEED)
            double speed,

            @Key(
                    doc = "The longest walk to or from a stop, along the roads.",
                    or = "2km",
                    max = "50km",
                    unit = DISTANCE)
            double toStop,

            @Key(
                    doc = "The longest walk between a feed's stop and another, in a straight line.",
                    or = "200m",
                    max = "2km",
                    unit = DISTANCE)
            double betweenStops) {}

    public record TimeValues(
            @Key(doc = "What an hour of walking costs. Unset, it follows `passengers.valueOfTimePerMinute`.") @Nullable
            Double walkingPerHour,

            @Key(doc = "The same for waiting at a stop.") @Nullable
            Double waitingPerHour,

            @Key(doc = "The same for riding.") @Nullable Double ridingPerHour) {}
}
