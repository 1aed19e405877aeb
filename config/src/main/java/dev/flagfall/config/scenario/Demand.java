package dev.flagfall.config.scenario;

import static dev.flagfall.config.scenario.Key.Unit.DISTANCE;
import static dev.flagfall.config.scenario.Key.Unit.SHARE;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who travels. */
public record Demand(
        @Key(
                doc = "Travelers a minute between random nodes, where there are no records.",
                or = "100",
                max = "100000",
                lever = true)
        double perMinute,

        @Key(
                doc =
                        "Multiplies `perMinute` by time of day, with a value for each equal part of the day from midnight.",
                max = "1000")
        @Nullable
        List<Double> profile,

        @Key(doc = "A file of trip records, which replaces `perMinute`. Also `--trips`.") @Nullable
        Path trips,

        @Key(
                doc =
                        "`records`: travelers set out when the records did. `profile`: they follow `perMinute` and `profile`, and each makes the trip of a record from that hour of the day.",
                or = "records")
        Times times,

        @Key(doc = "The time in the records at which the warm-up starts.", derived = true) @Nullable
        LocalDateTime from,

        @Key(doc = "Multiplies the demand.", or = "1", max = "1000", lever = true)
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
                unit = DISTANCE)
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
        double hailShare) {

    public enum Times {
        RECORDS,
        PROFILE
    }

    /** Whether travelers set out at recorded times, and so not by {@code perMinute}. */
    public boolean replays() {
        return trips != null && times == Times.RECORDS;
    }
}
