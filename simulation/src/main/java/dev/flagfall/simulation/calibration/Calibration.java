package dev.flagfall.simulation.calibration;

import static dev.flagfall.config.scenario.ScenarioText.time;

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

/** Values for the period, speed, fares, fleet sizes and value of time that a scenario with trip records leaves unset. */
public final class Calibration {
    /** Records do not show vacant vehicles, so the share of its time that a vehicle carries a passenger is assumed. */
    static final double OCCUPANCY = 0.6;

    /** The transit that riders are taken to have turned down. It is fixed, so that a what-if moves no other key. */
    private static final double TRANSIT_SPEED = 0.5;

    private static final double TRANSIT_WAIT_MINUTES = 10;
    private static final long HOUR = 3600;
    private static final long LONGEST_WARM_UP = 2 * HOUR;
    static final Fare ASSUMED_FARE = new Fare(0, 2, 0);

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
        double rideSeconds = mean(rides, Ride::freeFlowSeconds) / deriveSpeed(rides);
        deriveFleets(window, rideSeconds);
        Fare fare = deriveFares(rides);
        deriveAlternative(1000 * mean(rides, Ride::km), rideSeconds, fare);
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
        if (!scenario.demand().replays()) {
            return Period.busiest(trips);
        }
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
        long first = trips.pickup(trips.firstFrom(records.start()));
        if (first - records.start() > Math.max(300, warmUp / 2)) {
            warnings.add(
                    "The run starts at " + time(records.start()) + ", but its first record is at " + time(first) + ".");
        }
        long timeOfDay = Math.floorMod(records.start(), Days.DAY);
        boolean followsTheDay = scenario.hasTimetable() || scenario.hasOtherCars();
        if (followsTheDay
                && isSet.test("run.startTime")
                && Math.abs(scenario.run().startTime().toSeconds() - timeOfDay) > 300) {
            warnings.add("The records are replayed from " + time(records.start())
                    + ", but the traffic is that of run.startTime. To match them, set it to " + duration(timeOfDay)
                    + ".");
        }
        int outside = trips.size() - new Period(records.start(), window.end()).count(trips);
        offer("demand.from", time(records.start()), format("the busiest stretch; %,d trips lie outside it", outside));
        offer("run.startTime", duration(timeOfDay), "its time of day");
        offer("run.warmUp", duration(warmUp), "a quarter of the stretch, and 2h at most");
        offer("run.duration", duration(duration), format("%s, with %,d trips", span(window), window.count(trips)));
        return window;
    }

    /** Returns the factor of the records, whatever the scenario sets, so that a what-if moves no other key. */
    private double deriveSpeed(List<Ride> rides) {
        List<Ride> timed = rides.stream().filter(Ride::isTimed).toList();
        double factor = mean(timed, Ride::freeFlowSeconds) / mean(timed, Ride::seconds);

        if (!(factor >= 0.01 && factor <= 10)) {
            offer("traffic.speedFactor", "1", "assumed: the records have no usable ride times");
            return 1;
        }
        if (scenario.hasTimetable()) {
            return factor;
        }
        if (scenario.hasOtherCars() && !isSet.test("traffic.speedFactor")) {
            warnings.add(
                    "traffic.speedFactor is fitted to rides in traffic, and the background traffic slows them again. Set it to the speed of an empty road, or use flagfall calibrate.");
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
        double occupied = peak * rideSeconds / span;
        double scale = scenario.demand().scale();
        List<String> unsized = scenario.fleets().keySet().stream()
                .map(name -> "fleets." + name + ".size")
                .filter(isSet.negate())
                .toList();
        String reason = format(
                        "%,.0f vehicles are occupied at the peak, assumed to be %.0f%% of all",
                        occupied, 100 * OCCUPANCY)
                + (scale == 1 ? "" : ", times demand.scale");
        for (String key : unsized) {
            offer(key, Long.toString(Math.max(1, Math.round(scale * occupied / OCCUPANCY / unsized.size()))), reason);
        }
    }

    /** A part that the user set leaves the others as fitted, so that changing one part changes only that. */
    private Fare deriveFares(List<Ride> rides) {
        Optional<Fare> fitted = FareFit.of(rides);
        Fare fare = fitted.orElse(ASSUMED_FARE);
        String reason = fitted.isPresent() ? "fitted to the recorded fares" : "assumed: the records have no fares";
        for (String name : scenario.fleets().keySet()) {
            String key = "fleets." + name + ".fare";
            offer(key + ".base", rounded(fare.base()), reason);
            offer(key + ".perKm", rounded(fare.perKm().now()), reason);
            offer(key + ".perMinute", rounded(fare.perMinute()), reason);
        }
        return fare;
    }

    /** Those in the records chose the ride, so their time must be worth enough to make transit no cheaper. */
    private void deriveAlternative(double metres, double rideSeconds, Fare fare) {
        double kmPerHour = 3.6 * metres / rideSeconds * TRANSIT_SPEED;
        if (kmPerHour >= 1 && kmPerHour <= 300) {
            offer("transit.speed", rounded(kmPerHour) + "km/h", "assumed: half the speed of the rides");
        }
        double minutesSaved = TRANSIT_WAIT_MINUTES + (rideSeconds / TRANSIT_SPEED - rideSeconds) / 60;
        offer(
                "passengers.valueOfTimePerMinute",
                rounded(fare.price(metres, rideSeconds) / minutesSaved),
                "assumed: the least at which the average ride beats transit at half its speed");
    }

    private static double mean(List<Ride> rides, ToDoubleFunction<Ride> figure) {
        return rides.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    static String rounded(double value) {
        return BigDecimal.valueOf(Math.rint(value * 1e6) / 1e6)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String duration(long seconds) {
        return ScenarioText.duration(Duration.ofSeconds(seconds));
    }

    static String span(Period period) {
        return time(period.start()) + " to " + time(period.end());
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency for one method.
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
