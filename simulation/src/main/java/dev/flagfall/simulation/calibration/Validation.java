package dev.flagfall.simulation.calibration;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.simulation.calibration.Rehearsal.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/**
 * The trips that were kept out of the fit, as recorded and as simulated. A comparison is null where no record has its figure.
 *
 * @param trips how many were simulated and served
 * @param minutesAtOneSpeed the yardstick: the same routes, all at the mean speed of the fitted rides
 */
public record Validation(
        int trips,
        @Nullable Comparison minutes,
        @Nullable Comparison km,
        @Nullable Comparison fare,
        @Nullable Comparison minutesAtOneSpeed,
        List<Hour> hours) {

    /**
     * One figure of the trips whose records have it.
     *
     * @param meanError the simulated mean over the observed one, less 1
     * @param medianError the median over trips of the size of the error, as a share of the observed value
     */
    public record Comparison(int trips, Spread observed, Spread simulated, double meanError, double medianError) {}

    public record Spread(double mean, double p10, double median, double p90) {
        static Spread of(double[] values) {
            return new Spread(
                    Arrays.stream(values).average().orElseThrow(),
                    percentile(values, 10),
                    percentile(values, 50),
                    percentile(values, 90));
        }
    }

    /** The ride times of those picked up in one hour of the day. */
    public record Hour(int hour, Comparison minutes) {}

    /** @param kmPerSecond NaN where no speed was fitted */
    static Validation of(List<Outcome> rides, TripTable records, double kmPerSecond) {
        IntToDoubleFunction minutes = trip -> records.rideSeconds(trip) / 60;
        ToDoubleFunction<Outcome> simulated = ride -> ride.seconds() / 60;
        List<Hour> hours = Hours.all()
                .boxed()
                .<Hour>mapMulti((hour, add) -> {
                    List<Outcome> within = rides.stream()
                            .filter(ride -> Days.hourOf(records.pickup(ride.trip())) == hour)
                            .toList();
                    Comparison comparison = compare(within, minutes, simulated);
                    if (comparison != null) {
                        add.accept(new Hour(hour, comparison));
                    }
                })
                .toList();
        return new Validation(
                rides.size(),
                compare(rides, minutes, simulated),
                compare(rides, trip -> records.meters(trip) / 1000, Outcome::km),
                compare(rides, records::fare, Outcome::fare),
                Double.isNaN(kmPerSecond) ? null : compare(rides, minutes, ride -> ride.km() / kmPerSecond / 60),
                hours);
    }

    private static @Nullable Comparison compare(
            List<Outcome> all, IntToDoubleFunction recorded, ToDoubleFunction<Outcome> figure) {
        List<Outcome> rides = all.stream()
                .filter(ride -> recorded.applyAsDouble(ride.trip()) > 0)
                .toList();
        if (rides.isEmpty()) {
            return null;
        }
        double[] observed =
                rides.stream().mapToInt(Outcome::trip).mapToDouble(recorded).toArray();
        double[] simulated = rides.stream().mapToDouble(figure).toArray();
        double[] errors = new double[rides.size()];
        Arrays.setAll(errors, ride -> Math.abs(simulated[ride] / observed[ride] - 1));
        Spread was = Spread.of(observed);
        Spread is = Spread.of(simulated);
        return new Comparison(rides.size(), was, is, is.mean() / was.mean() - 1, percentile(errors, 50));
    }

    private static double percentile(double[] values, double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, percent);
    }
}
