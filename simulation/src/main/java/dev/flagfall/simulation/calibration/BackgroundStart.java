package dev.flagfall.simulation.calibration;

import static dev.flagfall.config.scenario.ScenarioText.time;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Scenario;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.Optional;

/** Where in the records of background traffic a run starts. */
public final class BackgroundStart {
    private static final long DAY = 86_400;

    private BackgroundStart() {}

    /** The time that best fits the run, for a scenario that sets none. */
    public static Calibration.Derived derive(Scenario scenario, TripTable cars) {
        LocalDateTime passengers = scenario.demand().from();
        if (passengers != null && covers(scenario, cars, TripTable.secondOf(passengers))) {
            return at(TripTable.secondOf(passengers), "the same as demand.from");
        }
        long busiest = Period.busiest(cars).start();
        long sameHour =
                Math.floorDiv(busiest, DAY) * DAY + scenario.run().startTime().toSeconds();
        return covers(scenario, cars, sameHour)
                ? at(sameHour, "run.startTime on their busiest day")
                : at(busiest, "their busiest stretch, since they have no trips at run.startTime");
    }

    /** A warning if the records begin well after the run, or end well before it does. */
    public static Optional<String> check(Scenario scenario, TripTable cars) {
        long start = TripTable.secondOf(
                Objects.requireNonNull(scenario.traffic().background().from()));
        long seconds = seconds(scenario);
        long slack = Math.max(300, seconds / 10);
        if (new Period(start, start + slack).count(cars) > 0
                && new Period(start + seconds - slack, start + seconds).count(cars) > 0) {
            return Optional.empty();
        }
        Period busiest = Period.busiest(cars);
        return Optional.of("The background trips do not cover the run, " + time(start) + " to " + time(start + seconds)
                + ". Their busiest stretch is " + time(busiest.start()) + " to " + time(busiest.end())
                + ". Check traffic.background.from.");
    }

    private static boolean covers(Scenario scenario, TripTable cars, long start) {
        return new Period(start, start + seconds(scenario)).count(cars) > 0;
    }

    private static long seconds(Scenario scenario) {
        return scenario.run().warmUp().plus(scenario.run().duration()).toSeconds();
    }

    private static Calibration.Derived at(long second, String reason) {
        return new Calibration.Derived("traffic.background.from", time(second), reason);
    }
}
