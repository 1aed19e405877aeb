package dev.flagfall.optimizer.search.bayes;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How well a {@link Kernel} explains measurements that are scaled to mean 0 and variance 1. */
final class Likelihood {
    // Weak normal priors on the logarithms keep a fit to a handful of points sensible.
    private static final double LENGTH_SPREAD = 1.2;
    private static final double SIGNAL_SPREAD = 2;
    private static final double FLOOR_SPREAD = 3;
    private static final double TYPICAL_FLOOR = 1e-3;

    private final double[][] places;
    private final double[] values;
    private final double[] variances;
    private final double lengthSpread;
    private final int axes;

    Likelihood(double[][] places, double[] values, double[] variances) {
        this(places, values, variances, LENGTH_SPREAD);
    }

    Likelihood(double[][] places, double[] values, double[] variances, double lengthSpread) {
        this.lengthSpread = lengthSpread;
        this.places = places;
        this.values = values;
        this.variances = variances;
        axes = places[0].length;
    }

    /** The priors' centers. Lengths grow with the cube's diagonal, or many axes would leave all points unrelated. */
    static double[] typical(int axes) {
        double[] logs = new double[axes + 2];
        Arrays.fill(logs, 0, axes, StrictMath.log(0.3 * Math.sqrt(axes)));
        logs[axes + 1] = StrictMath.log(TYPICAL_FLOOR);
        return logs;
    }

    Kernel best() {
        return new Kernel(QuasiNewton.minimize(this::cost, typical(axes)));
    }

    /**
     * Minus the logarithm of marginal likelihood times prior, without constants. With a = K⁻¹y, the likelihood's part is
     * (y'a + log|K|) / 2, and its derivative is half the sum of the entries of (K⁻¹ - aa') times those of dK.
     */
    double cost(double[] logs, double[] gradient) {
        return cost(logs, gradient, null);
    }

    /** Also adds the derivatives by each ordered coordinate of each place to {@code byPlace}. */
    double cost(double[] logs, double[] gradient, double @Nullable [][] byPlace) {
        Kernel kernel = new Kernel(logs);
        double[][] covariance = kernel.matrix(places, variances);
        Cholesky factor =
                new Cholesky(Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new));
        double[] a = factor.solve(values);
        double[][] inverse = factor.inverse();
        Arrays.fill(gradient, 0);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < i; j++) {
                double bySignal = (inverse[i][j] - a[i] * a[j]) * covariance[i][j];
                double bySeparation = bySignal * Kernel.decay(kernel.separation(places[i], places[j]));
                for (int axis = 0; axis < axes; axis++) {
                    gradient[axis] -= 2
                            * bySeparation
                            * kernel.weights[axis]
                            * Kernel.squaredGap(places[i][axis], places[j][axis]);
                }
                gradient[axes] += bySignal;
                for (int axis = 0; byPlace != null && axis < axes; axis++) {
                    double pull = 2 * bySeparation * kernel.weights[axis] * (places[i][axis] - places[j][axis]);
                    byPlace[i][axis] += pull;
                    byPlace[j][axis] -= pull;
                }
            }
            double byDiagonal = (inverse[i][i] - a[i] * a[i]) / 2;
            gradient[axes] += byDiagonal * kernel.signal * (1 + Kernel.JITTER);
            gradient[axes + 1] += byDiagonal * kernel.floor;
        }
        return (Cholesky.dot(values, a) + factor.logDeterminant()) / 2 + priorCost(logs, gradient);
    }

    private double priorCost(double[] logs, double[] gradient) {
        double[] typical = typical(axes);
        double cost = 0;
        for (int i = 0; i < logs.length; i++) {
            double spread = i < axes ? lengthSpread : i == axes ? SIGNAL_SPREAD : FLOOR_SPREAD;
            double z = (logs[i] - typical[i]) / spread;
            cost += z * z / 2;
            gradient[i] += z / spread;
        }
        return cost;
    }
}
