package dev.flagfall.simulation.calibration;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Fare;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.simulation.routing.Router;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Values for the period, speed, fares and fleet sizes that a scenario with trip records leaves unset. */
public final class Calibration {
    /** Records do not show vacant vehicles, so the share of its time that a vehicle carries a passenger is assumed. */
    private static final double OCCUPANCY = 0.6;

    private static final long HOUR = 3600;
    private static final long LONGEST_WARM_UP = 2 * HOUR;
    private static final Fare ASSUMED_FARE = new Fare(0, 2, 0);

    /** A value as a user would write it, and where it comes from. */
    public record Derived(String key, String value, String reason) {}

    private final Scenario scenario;
    private final Predicate<String> isSet;
    private final TripTable trips;
    private final List<Derived> derived = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** @param isSet whether the user gave a key, or any key of a section */
    public Calibration(Scenario scenario, Predicate<String> isSet, TripTable trips, Router router) {
        this.scenario = scenario;
        this.isSet = isSet;
        this.trips = trips;
        Period window = deriveWindow();
        List<Ride> rides = Ride.sample(trips, window, router);
        double speedFactor = deriveSpeed(rides);
        deriveFleets(window, mean(rides, Ride::freeFlowSeconds) / speedFactor);
        deriveFares(rides);
    }

    public List<Derived> derived() {
        return derived;
    }

    public List<String> warnings() {
        return warnings;
    }

    private void offer(String key, String value, String reason) {
        if (!isSet.test(key)) {
            derived.add(new Derived(key, value, reason));
        }
    }

    private Period deriveWindow() {
        LocalDateTime from = scenario.demand().from();
        Period records = from == null ? Period.busiest(trips) : Period.from(TripTable.secondOf(from), trips);
        long warmUp = isSet.test("run.warmUp")
                ? scenario.run().warmUp().toSeconds()
                : Math.min(LONGEST_WARM_UP, records.seconds() / 4 / 60 * 60);
        long duration = isSet.test("run.duration")
                ? scenario.run().duration().toSeconds()
                : Math.max(scenario.run().step().toSeconds(), records.seconds() - warmUp);
        Period window = new Period(records.start() + warmUp, records.start() + warmUp + duration);
        if (window.count(trips) == 0) {
            Period busiest = Period.busiest(trips);
            String message = "no trip begins in the measured window, " + span(window) + "; the busiest stretch is "
                    + span(busiest) + ". Check demand.from and run.warmUp";
            throw new InputException(
                    List.of(new Problem(String.valueOf(scenario.demand().trips()), 0, null, message)));
        }
        long last = trips.pickup(trips.firstFrom(window.end()) - 1);
        if (window.end() - last > Math.max(300, duration / 10) && window.end() > records.end()) {
            warnings.add(
                    "The window runs to " + time(window.end()) + ", but its last record is at " + time(last) + ".");
        }
        int outside = trips.size() - new Period(records.start(), window.end()).count(trips);
        offer("demand.from", time(records.start()), format("the busiest stretch; %,d trips lie outside it", outside));
        offer("run.warmUp", duration(warmUp), "a quarter of the stretch, and 2h at most");
        offer("run.duration", duration(duration), format("%s, with %,d trips", span(window), window.count(trips)));
        return window;
    }

    private double deriveSpeed(List<Ride> rides) {
        List<Ride> timed = rides.stream().filter(Ride::isTimed).toList();
        double factor = mean(timed, Ride::freeFlowSeconds) / mean(timed, Ride::seconds);
        if (isSet.test("traffic.speedFactor")) {
            return scenario.traffic().speedFactor();
        }
        if (!(factor >= 0.01 && factor <= 10)) {
            offer("traffic.speedFactor", "1", "assumed: the records have no usable ride times");
            return 1;
        }
        double km = mean(timed, Ride::km);
        double minutes = mean(timed, Ride::seconds) / 60;
        offer(
                "traffic.speedFactor",
                rounded(factor),
                format("rides average %.2f km in %.1f min, or %.1f km/h", km, minutes, 60 * km / minutes));
        return factor;
    }

    /** By Little's law, in the busiest hour. Fleets without a size share the vehicles equally. */
    private void deriveFleets(Period window, double rideSeconds) {
        long span = Math.min(HOUR, window.seconds());
        int peak = 0;
        for (long start = window.start(); start < window.end(); start += 300) {
            long from = Math.min(start, window.end() - span);
            peak = Math.max(peak, new Period(from, from + span).count(trips));
        }
        double occupied = scenario.demand().scale() * peak * rideSeconds / span;
        List<String> unsized = scenario.fleets().keySet().stream()
                .map(name -> "fleets." + name + ".size")
                .filter(isSet.negate())
                .toList();
        String reason = format(
                "%,.0f vehicles are occupied at the peak, assumed to be %.0f%% of all", occupied, 100 * OCCUPANCY);
        for (String key : unsized) {
            offer(key, Long.toString(Math.max(1, Math.round(occupied / OCCUPANCY / unsized.size()))), reason);
        }
    }

    /** A part that the user set leaves the others as fitted, so that changing one part changes only that. */
    private void deriveFares(List<Ride> rides) {
        Optional<Fare> fitted = FareFit.of(rides);
        Fare fare = fitted.orElse(ASSUMED_FARE);
        String reason = fitted.isPresent() ? "fitted to the recorded fares" : "assumed: the records have no fares";
        for (String name : scenario.fleets().keySet()) {
            String key = "fleets." + name + ".fare";
            offer(key + ".base", rounded(fare.base()), reason);
            offer(key + ".perKm", rounded(fare.perKm()), reason);
            offer(key + ".perMinute", rounded(fare.perMinute()), reason);
        }
    }

    private static double mean(List<Ride> rides, ToDoubleFunction<Ride> figure) {
        return rides.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(Math.rint(value * 1e6) / 1e6)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String duration(long seconds) {
        return ScenarioText.duration(Duration.ofSeconds(seconds));
    }

    private static String time(long second) {
        return ScenarioText.time(TripTable.timeOf(second));
    }

    private static String span(Period period) {
        return time(period.start()) + " to " + time(period.end());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency for one private method.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
