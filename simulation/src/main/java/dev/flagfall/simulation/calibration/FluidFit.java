package dev.flagfall.simulation.calibration;

import static dev.flagfall.config.scenario.ScenarioText.time;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import dev.flagfall.simulation.routing.Router;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Values for the window, the trip length and the speed that a fluid scenario with trip records leaves unset. */
public final class FluidFit {
    private final List<Derived> derived = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Predicate<String> isSet;

    /** The router measures trips that have no recorded distance. */
    public FluidFit(Scenario scenario, Predicate<String> isSet, TripTable trips, @Nullable Router router) {
        this.isSet = isSet;
        Period window = window(scenario, trips);
        double km = isSet.test("fluid.tripLength") ? Double.NaN : length(trips, window, router);
        km = Double.isNaN(km) ? scenario.fluid().tripLength() / 1000 : km;
        double minutes = mean(trips, window, trips::rideSeconds) / 60;
        double kmPerHour = 60 * km / minutes;
        if (kmPerHour >= 1 && kmPerHour <= 300) {
            offer(
                    "fluid.speed",
                    String.format(Locale.ROOT, "%.2fkm/h", kmPerHour),
                    String.format(Locale.ROOT, "rides take %.1f min on average", minutes));
        }
    }

    public List<Derived> derived() {
        return derived;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** In kilometers, or NaN if nothing tells it. */
    private double length(TripTable trips, Period window, @Nullable Router router) {
        double km = mean(trips, window, trips::meters) / 1000;
        String reason = "the mean of the recorded distances";
        if (Double.isNaN(km) && router != null) {
            km = Ride.sample(trips, window, router).stream()
                    .mapToDouble(Ride::km)
                    .average()
                    .orElseThrow();
            reason = "the mean of the trips' routes";
        }
        if (km >= 0.001 && km <= 1000) {
            offer("fluid.tripLength", String.format(Locale.ROOT, "%.3fkm", km), reason);
            return km;
        }
        warnings.add("The records give no trip length. Set fluid.tripLength, or city.network to measure their routes.");
        return Double.NaN;
    }

    /** Over the window's records that have the figure. */
    private static double mean(TripTable trips, Period window, IntToDoubleFunction figure) {
        return IntStream.range(trips.firstFrom(window.start()), trips.firstFrom(window.end()))
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private Period window(Scenario scenario, TripTable trips) {
        LocalDateTime from = scenario.demand().from();
        Period records = from == null ? Period.busiest(trips) : Period.from(TripTable.secondOf(from), trips);
        long step = scenario.run().step().toMillis();
        Duration duration = isSet.test("run.duration")
                ? scenario.run().duration()
                : Duration.ofMillis(-Math.floorDiv(-1000 * records.seconds(), step) * step);
        Period window = new Period(records.start(), records.start() + duration.toSeconds());
        if (window.count(trips) == 0) {
            throw new InputException(
                    String.valueOf(scenario.demand().trips()),
                    0,
                    "no trip begins between " + time(window.start()) + " and " + time(window.end())
                            + "; the busiest stretch starts at "
                            + time(Period.busiest(trips).start()) + ". Check demand.from");
        }
        long last = trips.pickup(trips.firstFrom(window.end()) - 1);
        if (window.end() - last > Math.max(300, window.seconds() / 10)) {
            warnings.add(
                    "The run goes on to " + time(window.end()) + ", but its last record is at " + time(last) + ".");
        }
        offer("demand.from", time(window.start()), "the start of the busiest stretch");
        offer(
                "run.duration",
                ScenarioText.duration(duration),
                String.format(Locale.ROOT, "that stretch, with %,d trips", window.count(trips)));
        return window;
    }

    private void offer(String key, String value, String reason) {
        if (!isSet.test(key)) {
            derived.add(new Derived(key, value, reason));
        }
    }
}
