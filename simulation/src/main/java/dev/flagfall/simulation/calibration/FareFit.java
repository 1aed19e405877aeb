package dev.flagfall.simulation.calibration;

import dev.flagfall.config.scenario.Fare;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** Fits a fare to recorded rides by least squares. A part that would come out negative, or cannot be told, is left out. */
final class FareFit {
    private static final int BASE = 0;
    private static final int KM = 1;
    private static final int MINUTES = 2;

    private static final int LEAST_RIDES = 10;
    private static final double SINGULAR = 1e-6;

    /** A fare this many times the median is taken for a typing error. */
    private static final double OUTLIER = 20;

    private FareFit() {}

    /** Empty where the records have no fares. */
    static Optional<Fare> of(List<Ride> all) {
        List<Ride> rides = believable(all);
        if (rides.isEmpty()) {
            return Optional.empty();
        }
        return regress(timed(rides), BASE, KM, MINUTES)
                .or(() -> regress(rides, BASE, KM))
                .or(() -> Optional.of(average(rides)));
    }

    /** The same, but whichever parts fit best are kept. So a fare without a base keeps its part for time. */
    static Optional<Fare> closest(List<Ride> all) {
        List<Ride> rides = timed(believable(all));
        return Stream.of(
                        regress(rides, BASE, KM, MINUTES),
                        regress(rides, KM, MINUTES),
                        regress(rides, BASE, KM),
                        regress(rides, BASE, MINUTES),
                        regress(rides, KM),
                        regress(rides, MINUTES),
                        regress(rides, BASE))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(fare -> rides.stream()
                        .mapToDouble(ride -> squaredError(fare, ride))
                        .sum()))
                .or(() -> of(all));
    }

    private static double squaredError(Fare fare, Ride ride) {
        double error = fare.price(1000 * ride.km(), ride.seconds()) - ride.fare();
        return error * error;
    }

    private static List<Ride> timed(List<Ride> rides) {
        return rides.stream().filter(Ride::isTimed).toList();
    }

    private static List<Ride> believable(List<Ride> all) {
        double median = new Median()
                .evaluate(all.stream()
                        .mapToDouble(Ride::fare)
                        .filter(Double::isFinite)
                        .toArray());
        return all.stream().filter(ride -> ride.fare() <= OUTLIER * median).toList();
    }

    private static Optional<Fare> regress(List<Ride> rides, int... used) {
        if (rides.size() < LEAST_RIDES) {
            return Optional.empty();
        }
        double[][] causes = rides.stream()
                .map(ride -> new double[] {1, ride.km(), ride.seconds() / 60})
                .map(all -> Arrays.stream(used).mapToDouble(part -> all[part]).toArray())
                .toArray(double[][]::new);
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(SINGULAR);
        regression.setNoIntercept(true);
        regression.newSampleData(rides.stream().mapToDouble(Ride::fare).toArray(), causes);
        try {
            double[] estimates = regression.estimateRegressionParameters();
            double[] parts = new double[3];
            for (int i = 0; i < used.length; i++) {
                parts[used[i]] = estimates[i];
            }
            boolean sensible = Arrays.stream(parts).allMatch(part -> part > -SINGULAR);
            return sensible
                    ? Optional.of(new Fare(Math.abs(parts[BASE]), Math.abs(parts[KM]), Math.abs(parts[MINUTES])))
                    : Optional.empty();
        } catch (SingularMatrixException e) {
            return Optional.empty();
        }
    }

    private static Fare average(List<Ride> rides) {
        double paid = rides.stream().mapToDouble(Ride::fare).sum();
        double km = rides.stream().mapToDouble(Ride::km).sum();
        return km > 0 ? new Fare(0, paid / km, 0) : new Fare(paid / rides.size(), 0, 0);
    }
}
