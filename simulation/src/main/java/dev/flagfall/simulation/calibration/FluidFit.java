package dev.flagfall.simulation.calibration;

import static dev.flagfall.config.scenario.ScenarioText.time;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.FluidKeys;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import dev.flagfall.simulation.routing.Router;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values for the window, the trips and the fleets that a fluid scenario with trip records leaves unset. */
public final class FluidFit {
    // Of pricing-peak, which the defaults under fluid suit.
    private static final double PEAK_TRAVELERS_PER_MINUTE = 1200;
    private static final double PEAK_RIDE_MINUTES = 10.0 / 28 * 60;
    private static final double PEAK_CARS = 14_000;
    private static final double PEAK_TAXIS = 24_000;
    private static final double PEAK_FARE_PER_KM = 4;
    private static final double PEAK_PENALTY_OVER_FARE = 10.0 / 45;

    private static final String RESIZED = "that of pricing-peak, resized to this demand";
    private static final String CARS = "fleets." + FluidKeys.RIDE_HAIL;
    private static final String TAXIS = "fleets." + FluidKeys.TAXI;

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
        if (!Stream.of(CARS, TAXIS).allMatch(fleet -> isSet.test(fleet + ".size") && isSet.test(fleet + ".fare"))) {
            boolean timed = !isSet.test("fluid.speed") && kmPerHour >= 1 && kmPerHour <= 300;
            double perMinute = window.count(trips) * scenario.demand().scale() * 60 / Math.max(1, window.seconds());
            resize(
                    scenario.fluid(),
                    perMinute,
                    timed ? minutes : 1000 * km / scenario.fluid().speed() / 60);
            prices(mean(trips, window, trips::fare), km);
        }
    }

    /** With pools that are all that many times as large, these scales give the same waits. */
    private void resize(FluidKeys keys, double travelersPerMinute, double rideMinutes) {
        double times = Math.max(1e-9, travelersPerMinute / PEAK_TRAVELERS_PER_MINUTE);
        double busy = times * rideMinutes / PEAK_RIDE_MINUTES;
        offer(CARS + ".size", vehicles(PEAK_CARS * busy), RESIZED);
        offer(TAXIS + ".size", vehicles(PEAK_TAXIS * busy), RESIZED);
        offer("fluid.drivers.initial", vehicles(keys.drivers().initial() * times), RESIZED);
        offer("fluid.rideHailMeeting.scale", scale(keys.rideHailMeeting(), times), RESIZED);
        offer("fluid.taxiMeeting.scale", scale(keys.taxiMeeting(), times), RESIZED);
        offer("fluid.pickup.scale", digits(Math.min(1e9, keys.pickup().scale() * times * Math.sqrt(times))), RESIZED);
    }

    private void prices(double meanFare, double km) {
        boolean recorded = meanFare > 0;
        double perKm = recorded ? meanFare / km : PEAK_FARE_PER_KM;
        for (String fleet : List.of(CARS, TAXIS)) {
            if (!isSet.test(fleet + ".fare")) {
                offer(
                        fleet + ".fare.perKm",
                        digits(perKm),
                        recorded ? "the mean fare over the trip length" : "assumed, since the records have no fares");
            }
        }
        offer(
                CARS + ".cancelPenalty",
                digits(PEAK_PENALTY_OVER_FARE * perKm * km),
                "the same share of that fare as in pricing-peak");
    }

    private static String vehicles(double count) {
        return Long.toString(Math.min(1_000_000, (long) Math.ceil(count)));
    }

    private static String scale(FluidKeys.Meeting law, double times) {
        return digits(Math.min(1000, law.scale() * StrictMath.pow(times, 1 - law.riders() - law.vehicles())));
    }

    private static String digits(double value) {
        return new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString();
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
