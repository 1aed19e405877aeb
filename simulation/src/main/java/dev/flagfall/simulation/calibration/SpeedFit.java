package dev.flagfall.simulation.calibration;

import static dev.flagfall.simulation.calibration.Days.HOURS;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Finds each zone's speed in each hour from the times of whole rides.
 *
 * <p>A round drives every ride at the present speeds, shares its recorded time among the zones and hours on its way in
 * proportion, and slows each by the time that it was given over the time that it took. This is expectation maximization
 * for errors whose variance grows with the ride, and it keeps the total of all ride times.
 *
 * <p>The first fit has one effect for each zone and one for each hour. The second frees every pair of them, and draws it
 * toward the first by as much as the rides scatter, so that a few noisy rides move it little and exact ones settle it.
 */
final class SpeedFit {
    static final int LEAST_RIDES = 10;

    /** A ride this many times slower or faster than the median did not go straight to its end. */
    private static final double ODD = 4;

    /** How far a zone in an hour is expected to be from the first fit, as a standard deviation. */
    private static final double SPREAD = 0.15;

    /** The least pull toward the expected value, in seconds of riding, so that one without rides has that value. */
    private static final double LEAST_PULL = 1;

    private static final int MOST_ROUNDS = 200;
    private static final double SETTLED = 2e-4;

    private final List<Passage> rides;
    private final int zones;
    private final boolean[] hasRides = new boolean[HOURS];

    /** All by zone and hour. */
    private final double[][] slowness;

    private final double[][] given;
    private final double[][] taken;

    /** The variance of a ride's time, over that time. */
    private double scatter;

    private SpeedFit(List<Passage> rides, int zones) {
        this.rides = rides;
        this.zones = zones;
        slowness = new double[zones][HOURS];
        given = new double[zones][HOURS];
        taken = new double[zones][HOURS];
        rides.forEach(ride -> hasRides[ride.hour()] = true);
        fitEffects();
        fitPairs();
    }

    /** Empty where too few rides have a time. */
    static Optional<SpeedFit> of(List<Passage> all, int zones) {
        List<Passage> timed = all.stream()
                .filter(each -> each.ride().isTimed() && each.ride().freeFlowSeconds() > 0)
                .toList();
        double median = new Median()
                .evaluate(timed.stream().mapToDouble(SpeedFit::slowness).toArray());
        List<Passage> plain = timed.stream()
                .filter(each -> slowness(each) < median * ODD && slowness(each) > median / ODD)
                .toList();
        return plain.size() < LEAST_RIDES ? Optional.empty() : Optional.of(new SpeedFit(plain, zones));
    }

    private static double slowness(Passage passage) {
        return passage.ride().seconds() / passage.ride().freeFlowSeconds();
    }

    private void fitEffects() {
        double overall =
                rides.stream().mapToDouble(each -> each.ride().seconds()).sum()
                        / rides.stream()
                                .mapToDouble(each -> each.ride().freeFlowSeconds())
                                .sum();
        double[] ofZone = new double[zones];
        double[] ofHour = new double[HOURS];
        Arrays.fill(ofZone, 1);
        Arrays.fill(ofHour, 1);
        combine(overall, ofZone, ofHour);
        double moved = 1;
        for (int round = 0; round < MOST_ROUNDS && moved > SETTLED; round++) {
            driveAll();
            moved = 0;
            for (int zone = 0; zone < zones; zone++) {
                double step = step(
                        Arrays.stream(given[zone]).sum(),
                        Arrays.stream(taken[zone]).sum(),
                        ofZone[zone]);
                ofZone[zone] *= step;
                Arrays.setAll(taken[zone], scaled(taken[zone], step));
                moved = Math.max(moved, Math.abs(step - 1));
            }
            for (int hour = 0; hour < HOURS; hour++) {
                double step = hasRides[hour] ? step(inHour(given, hour), inHour(taken, hour), ofHour[hour]) : 1;
                ofHour[hour] *= step;
                moved = Math.max(moved, Math.abs(step - 1));
            }
            combine(overall, ofZone, ofHour);
        }
    }

    private static IntToDoubleFunction scaled(double[] values, double factor) {
        return index -> values[index] * factor;
    }

    private static double inHour(double[][] seconds, int hour) {
        return Arrays.stream(seconds).mapToDouble(zone -> zone[hour]).sum();
    }

    private void combine(double overall, double[] ofZone, double[] ofHour) {
        for (int hour = 0; hour < HOURS; hour++) {
            double effect = overall * ofHour[Hours.nearest(hour, this::hasRides)];
            for (int zone = 0; zone < zones; zone++) {
                slowness[zone][hour] = effect * ofZone[zone];
            }
        }
    }

    private void fitPairs() {
        double[][] expected = Arrays.stream(slowness).map(double[]::clone).toArray(double[][]::new);
        double moved = 1;
        for (int round = 0; round < MOST_ROUNDS && moved > SETTLED; round++) {
            driveAll();
            moved = 0;
            for (int zone = 0; zone < zones; zone++) {
                for (int hour = 0; hour < HOURS; hour++) {
                    double step =
                            step(given[zone][hour], taken[zone][hour], slowness[zone][hour] / expected[zone][hour]);
                    slowness[zone][hour] *= step;
                    moved = Math.max(moved, Math.abs(step - 1));
                }
            }
        }
    }

    /** The factor on a slowness that stands at that multiple of what is expected. */
    private double step(double givenSeconds, double takenSeconds, double multiple) {
        double pull = Math.max(LEAST_PULL, scatter / (SPREAD * SPREAD));
        return (givenSeconds + pull) / (takenSeconds + pull * multiple);
    }

    private void driveAll() {
        IntStream.range(0, zones).forEach(zone -> {
            Arrays.fill(given[zone], 0);
            Arrays.fill(taken[zone], 0);
        });
        double squares = 0;
        for (Passage passage : rides) {
            double driven = passage.drive(slowness, (zone, hour, seconds) -> taken[zone][hour] += seconds);
            double ratio = passage.ride().seconds() / driven;
            passage.drive(slowness, (zone, hour, seconds) -> given[zone][hour] += seconds * ratio);
            squares += driven * (ratio - 1) * (ratio - 1);
        }
        scatter = squares / rides.size();
    }

    /** How many rides it rests on. */
    int rides() {
        return rides.size();
    }

    boolean hasRides(int hour) {
        return hasRides[hour];
    }

    /** The hours of riding in that zone that it rests on. */
    double hoursIn(int zone) {
        return Arrays.stream(given[zone]).sum() / Days.HOUR;
    }

    /** The multiple of each link's free-flow speed. An hour in which no ride began follows the nearest. */
    double factor(int zone, int hour) {
        return 1 / slowness[zone][Hours.nearest(hour, this::hasRides)];
    }

    double seconds(Passage passage) {
        return passage.seconds(slowness);
    }

    /** The one speed that fits all rides, in kilometers a second. */
    double meanSpeed() {
        return rides.stream().mapToDouble(each -> each.ride().km()).sum()
                / rides.stream().mapToDouble(each -> each.ride().seconds()).sum();
    }
}
