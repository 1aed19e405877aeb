package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.optimizer.search.Trial.Measured;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** What the trials say about one figure at any {@link Kernel#place}, without the noise. */
final class GaussianProcess {
    /** Fitting the kernel takes dozens of factorings, so it sees only the first so many trials. */
    private static final int MAX_FITTED = 150;
    /** A figure that varies by less than this share of its size is constant. */
    private static final double CONSTANT = 1e-12;

    final Kernel kernel;

    private final Scale scale;
    private final double[][] places;
    private final double[] values;
    private final double[] variances;
    private final Cholesky factor;
    private final double[] weights;

    private record Scale(double center, double unit) {}

    private GaussianProcess(Kernel kernel, Scale scale, double[][] places, double[] values, double[] variances) {
        this.kernel = kernel;
        this.scale = scale;
        this.places = places;
        this.values = values;
        this.variances = variances;
        factor = new Cholesky(kernel.matrix(places, variances));
        weights = factor.solve(values);
    }

    /** @param trials at least one, as {@link Subset} orders them */
    static GaussianProcess fit(Space space, List<Trial> trials, Function<Trial, Measured> figure) {
        double[][] places =
                trials.stream().map(trial -> Kernel.place(space, trial.point())).toArray(double[][]::new);
        double[] means = trials.stream().map(figure).mapToDouble(Measured::mean).toArray();
        double center = StatUtils.mean(means);
        double deviation = Math.sqrt(StatUtils.variance(means, center));
        boolean constant = deviation <= CONSTANT * Math.abs(center);
        double unit = constant ? 1e-6 * Math.max(1, Math.abs(center)) : deviation;
        double[] values =
                Arrays.stream(means).map(mean -> (mean - center) / unit).toArray();
        double[] variances = trials.stream()
                .map(figure)
                .mapToDouble(measured -> Double.isFinite(measured.variance()) ? measured.variance() / unit / unit : 0)
                .toArray();
        int fitted = Math.min(MAX_FITTED, places.length);
        Kernel kernel = constant
                ? new Kernel(Likelihood.typical(space.axes().size()))
                : new Likelihood(
                                Arrays.copyOf(places, fitted),
                                Arrays.copyOf(values, fitted),
                                Arrays.copyOf(variances, fitted))
                        .best();
        return new GaussianProcess(kernel, new Scale(center, unit), places, values, variances);
    }

    /** As if those places had been measured at their predicted means: the same means, and less doubt near them. */
    GaussianProcess believing(List<double[]> more) {
        if (more.isEmpty()) {
            return this;
        }
        double[][] all = Stream.concat(Arrays.stream(places), more.stream()).toArray(double[][]::new);
        double[] believed = Arrays.copyOf(values, all.length);
        for (int i = places.length; i < all.length; i++) {
            believed[i] = Cholesky.dot(weights, covariances(all[i]));
        }
        return new GaussianProcess(kernel, scale, all, believed, Arrays.copyOf(variances, all.length));
    }

    Normal at(double[] place) {
        double[] covariances = covariances(place);
        double mean = unscaled(Cholesky.dot(weights, covariances));
        double variance = Math.max(kernel.signal - factor.inverseForm(covariances), kernel.signal * 1e-14);
        return new Normal(mean, scale.unit() * Math.sqrt(variance));
    }

    double mean(double[] place) {
        return unscaled(Cholesky.dot(weights, covariances(place)));
    }

    /** The mean with one axis set to each of those coordinates, averaged over the places that give the other axes. */
    double[] meansAlong(int axis, double[] coordinates, List<double[]> others) {
        double[] sums = new double[coordinates.length];
        for (double[] other : others) {
            double[] place = other.clone();
            for (int i = 0; i < places.length; i++) {
                place[axis] = places[i][axis];
                double elsewhere = kernel.separation(place, places[i]);
                for (int c = 0; c < sums.length; c++) {
                    double along = kernel.weights[axis] * Kernel.squaredGap(coordinates[c], places[i][axis]);
                    sums[c] += weights[i] * kernel.covariance(elsewhere + along);
                }
            }
        }
        return Arrays.stream(sums).map(sum -> unscaled(sum / others.size())).toArray();
    }

    private double[] covariances(double[] place) {
        double[] covariances = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            covariances[i] = kernel.covariance(kernel.separation(place, places[i]));
        }
        return covariances;
    }

    private double unscaled(double value) {
        return scale.center() + scale.unit() * value;
    }
}
