package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.DISTANCE;
import static dev.flagfall.config.scenario.Key.Unit.SHARE;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who travels. */
public record Demand(
        @Key(
                doc = "Travelers a minute between random nodes, where there are no records.",
                or = "100",
                max = "100000",
                lever = true,
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
        double perMinute,

        @Key(
                doc =
                        "Multiplies `perMinute` by time of day, with a value for each equal part of the day from midnight.",
                max = "1000",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        @Nullable
        List<Double> profile,

        @Key(
                doc = "A bell-shaped rush on top of `perMinute`.",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        Peak peak,

        @Key(
                doc =
                        "A file of trip records, or a folder or zip archive of them, which replaces `perMinute`. `assignment` takes an origin-destination table. Also `--trips`.",
                common = true)
        @Nullable
        Path trips,

        @Key(
                doc =
                        "`records`: travelers set out when the records did. `profile`: they follow `perMinute` and `profile`, and each makes the trip of a record from that hour of the day.",
                or = "records")
        Times times,

        @Key(
                doc = "The time in the records at which the warm-up starts.",
                derived = true,
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
        @Nullable
        LocalDateTime from,

        @Key(doc = "Multiplies the demand.", or = "1", max = "1000", lever = true, common = true)
        double scale,

        @Key(
                doc = "`false` replays the records. `true` draws new travelers from them in each replication, "
                        + "as any `scale` but 1 does.",
                or = "false")
        boolean resample,

        @Key(
                doc = "A record with an end further than this from a node is dropped.",
                or = "300m",
                max = "100km",
                unit = DISTANCE,
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
        double snapRadius,

        @Key(
                doc = "`true`: the demand is all travelers, of whom some take transit. `false`: all of them hail.",
                or = "false")
        boolean modeChoice,

        @Key(
                doc = "The share who hail at the start of the search for equilibrium.",
                or = "0.5",
                max = "1",
                unit = SHARE)
        double hailShare,

        @Key(
                doc = "A further file of trip records, under any name. Also a repeated `--trips`.",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
        Map<String, Path> moreTrips,

        @Key(
                doc = "Polygons for the records' zone ids, as GeoJSON or a shapefile. Also `--zones`.",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
        @Nullable
        Path zones,

        @Key(
                doc = "Which records are kept, and what becomes of their times.",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
        TripPeriod period,

        @Key(
                doc =
                        "The columns of a table of trips, by name or by number from 1. Those unset are recognized by name.",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
        TripMapping columns,

        @Key(
                doc = "How to read the records. What is unset comes from the files.",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID, Scenario.Model.MODES})
        TripFormat format) {

    /** {@code trips}, and then {@code moreTrips} by name. */
    public List<Path> tripFiles() {
        return Stream.concat(Stream.ofNullable(trips), moreTrips.values().stream())
                .toList();
    }

    /** Whether the keys say how to read a table, which is then one of trips whatever it looks like. */
    public boolean describesTable() {
        return !columns.equals(TripMapping.UNSET) || format.timeUnit() != null;
    }

    /** Whether both make the same trips of the same files. */
    public boolean readsLike(Demand other) {
        return snapRadius == other.snapRadius
                && period.equals(other.period)
                && columns.equals(other.columns)
                && format.equals(other.format);
    }

    public record Peak(
            @Key(doc = "The further travelers a minute at its height.", or = "0", max = "100000")
            double perMinute,

            @Key(doc = "When it is highest, from the start of the measured window.", or = "1h", max = "366d")
            Duration at,

            @Key(doc = "Its standard deviation.", or = "20m", min = "1s", max = "366d")
            Duration spread) {
        static final Peak NONE = new Peak(0, Duration.ZERO, Duration.ofHours(1));

        /** Travelers a minute, at that millisecond of the window. */
        public double rate(double millis) {
            double z = (millis - at.toMillis()) / spread.toMillis();
            return perMinute * StrictMath.exp(-z * z / 2);
        }
    }

    public enum Times {
        RECORDS,
        PROFILE
    }

    /** Whether travelers set out at recorded times, and so not by {@code perMinute}. */
    public boolean replays() {
        return trips != null && times == Times.RECORDS;
    }
}
