package dev.flagfall.config.scenario;

import java.time.Duration;

/** How prices move through a run, and what the platform pays for a trip. */
public record Pricing(
        @Key(
                doc = "How long each value of a price's list holds. The first period starts with the measured window.",
                or = "10m",
                min = "1s",
                max = Run.LONGEST)
        Duration period,

        @Key(
                doc = "Which fare a rider pays: the one quoted at `ordering`, or the one in force at `boarding`.",
                or = "ordering")
        FareAt fareAt,

        @Key(doc = "The platform's own cost of each trip that it arranges.", or = "0")
        double costPerTrip) {

    public enum FareAt {
        ORDERING,
        BOARDING
    }

    /** How many values a schedule has. The last period may be cut short. */
    public long periods(Run run) {
        return -Math.floorDiv(-run.duration().toMillis(), period.toMillis());
    }
}
