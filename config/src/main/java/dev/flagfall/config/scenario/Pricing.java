package dev.flagfall.config.scenario;

import java.time.Duration;
import java.util.Optional;

/** How prices move through a run, and what the platform pays for a trip. */
public record Pricing(
        @Key(
                doc = "How long each value of a price's list holds. The first period starts with the measured window.",
                or = "10m",
                min = "1s",
                max = Run.LONGEST,
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        Duration period,

        @Key(
                doc = "Which fare a rider pays: the one quoted at `ordering`, or the one in force at `boarding`.",
                or = "ordering",
                models = Scenario.Model.FLUID)
        FareAt fareAt,

        @Key(
                doc = "The platform's own cost of each trip that it arranges.",
                or = "0",
                models = {Scenario.Model.MARKET, Scenario.Model.FLUID})
        double costPerTrip,

        @Key(
                doc = "How often surge, the quoted waits and the drivers on line respond to the market.",
                or = "5m",
                min = "1s",
                max = "1d")
        Duration review) {

    public enum FareAt {
        ORDERING,
        BOARDING
    }

    /** What is wrong with a key's value, if it is a schedule of the wrong length. */
    Optional<String> misfit(Object value, Run run) {
        if (value instanceof Price price && price.isSchedule() && price.values().size() != periods(run)) {
            return Optional.of("expected a number, or a list of " + periods(run) + ": one for each pricing.period ("
                    + Measure.write(period) + ") of run.duration (" + Measure.write(run.duration())
                    + "); found a list of " + price.values().size());
        }
        return Optional.empty();
    }

    /** How many values a schedule has. The last period may be cut short. */
    public long periods(Run run) {
        return -Math.floorDiv(-run.duration().toMillis(), period.toMillis());
    }
}
