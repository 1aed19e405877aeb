package dev.flagfall.simulation.calibration;

import dev.flagfall.config.scenario.Fare;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** Fits a fare to recorded rides by least squares. A part that would come out negative, or cannot be told, is left out. */
final class FareFit {
    private static final int LEAST_RIDES = 10;
    private static final double SINGULAR = 1e-6;

    /** A fare this many times the median is taken for a typing error. */
    private static final double OUTLIER = 20;

    private FareFit() {}

    /** Empty where the records have no fares. */
    static Optional<Fare> of(List<Ride> all) {
        double median = new Median()
                .evaluate(all.stream()
                        .mapToDouble(Ride::fare)
                        .filter(Double::isFinite)
                        .toArray());
        List<Ride> rides =
                all.stream().filter(ride -> ride.fare() <= OUTLIER * median).toList();
        if (rides.isEmpty()) {
            return Optional.empty();
        }
        return regress(rides.stream().filter(Ride::isTimed).toList(), true)
                .or(() -> regress(rides, false))
                .or(() -> Optional.of(average(rides)));
    }

    private static Optional<Fare> regress(List<Ride> rides, boolean withTime) {
        if (rides.size() < LEAST_RIDES) {
            return Optional.empty();
        }
        double[][] causes = rides.stream()
                .map(ride -> withTime ? new double[] {ride.km(), ride.seconds() / 60} : new double[] {ride.km()})
                .toArray(double[][]::new);
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(SINGULAR);
        regression.newSampleData(rides.stream().mapToDouble(Ride::fare).toArray(), causes);
        try {
            double[] parts = Arrays.copyOf(regression.estimateRegressionParameters(), 3);
            boolean sensible = Arrays.stream(parts).allMatch(part -> part > -SINGULAR);
            return sensible
                    ? Optional.of(new Fare(Math.abs(parts[0]), Math.abs(parts[1]), Math.abs(parts[2])))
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
