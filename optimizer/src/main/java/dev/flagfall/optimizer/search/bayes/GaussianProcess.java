package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.optimizer.search.Trial.Measured;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** What the trials say about one figure at any {@link Kernel#place}, without the noise. */
final class GaussianProcess {
    /** Fitting the kernel takes dozens of factorings, so it sees only the first so many trials. */
    private static final int MAX_FITTED = 150;
    /** A figure that varies by less than this share of its size is constant. */
    private static final double CONSTANT = 1e-12;

    final Kernel kernel;

    private final Shape shape;
    private final Scale scale;
    /** Warped. */
    private final double[][] places;

    private final double[] values;
    private final double[] variances;
    private final Cholesky factor;
    private final double[] weights;

    /** The kernel measures between places after the warping. */
    record Shape(Kernel kernel, UnaryOperator<double[]> warping) {}

    private record Scale(double center, double unit) {
        double[] values(List<Measured> figures) {
            return figures.stream()
                    .mapToDouble(each -> (each.mean() - center) / unit)
                    .toArray();
        }

        double[] variances(List<Measured> figures) {
            return figures.stream()
                    .mapToDouble(each -> Double.isFinite(each.variance()) ? each.variance() / unit / unit : 0)
                    .toArray();
        }
    }

    private interface Fitting {
        Shape best(double[][] places, double[] values, double[] variances);
    }

    private GaussianProcess(Shape shape, Scale scale, double[][] places, double[] values, double[] variances) {
        this.shape = shape;
        this.scale = scale;
        this.places = places;
        this.values = values;
        this.variances = variances;
        kernel = shape.kernel();
        factor = new Cholesky(kernel.matrix(places, variances));
        weights = factor.solve(values);
    }

    /** @param trials at least one, as {@link Subset} orders them */
    static GaussianProcess fit(Space space, List<Trial> trials, Function<Trial, Measured> figure) {
        return fit(space, trials, figure, (places, values, variances) -> {
            int fitted = Math.min(MAX_FITTED, places.length);
            Likelihood likelihood = new Likelihood(
                    Arrays.copyOf(places, fitted), Arrays.copyOf(values, fitted), Arrays.copyOf(variances, fitted));
            return new Shape(likelihood.best(), place -> place);
        });
    }

    private static GaussianProcess fit(
            Space space, List<Trial> trials, Function<Trial, Measured> figure, Fitting fitting) {
        List<Measured> figures = trials.stream().map(figure).toList();
        double[] means = figures.stream().mapToDouble(Measured::mean).toArray();
        double center = StatUtils.mean(means);
        double deviation = Math.sqrt(StatUtils.variance(means, center));
        boolean constant = deviation <= CONSTANT * Math.abs(center);
        Scale scale = new Scale(center, constant ? 1e-6 * Math.max(1, Math.abs(center)) : deviation);
        Shape shape = constant
                ? new Shape(new Kernel(Likelihood.typical(space.axes().size())), place -> place)
                : fitting.best(places(space, trials, place -> place), scale.values(figures), scale.variances(figures));
        return new GaussianProcess(
                shape, scale, places(space, trials, shape.warping()), scale.values(figures), scale.variances(figures));
    }

    /** With a {@link Warping}, whose many parameters are fitted to all the trials. */
    static GaussianProcess fitWarped(Space space, List<Trial> trials, Function<Trial, Measured> figure) {
        return fit(
                space,
                trials,
                figure,
                (places, values, variances) -> new WarpedLikelihood(space, places, values, variances).best());
    }

    private static double[][] places(Space space, List<Trial> trials, UnaryOperator<double[]> warping) {
        return trials.stream()
                .map(trial -> Kernel.place(space, trial.point()))
                .map(warping)
                .toArray(double[][]::new);
    }

    /** The same kernel and warping, on other trials. */
    GaussianProcess given(Space space, List<Trial> trials, Function<Trial, Measured> figure) {
        List<Measured> figures = trials.stream().map(figure).toList();
        return new GaussianProcess(
                shape, scale, places(space, trials, shape.warping()), scale.values(figures), scale.variances(figures));
    }

    /** As if those places had been measured at their predicted means: the same means, and less doubt near them. */
    GaussianProcess believing(List<double[]> more) {
        if (more.isEmpty()) {
            return this;
        }
        double[][] all = Stream.concat(Arrays.stream(places), more.stream().map(shape.warping()))
                .toArray(double[][]::new);
        double[] believed = Arrays.copyOf(values, all.length);
        for (int i = 0; i < more.size(); i++) {
            believed[places.length + i] = Cholesky.dot(weights, covariances(more.get(i)));
        }
        return new GaussianProcess(shape, scale, all, believed, Arrays.copyOf(variances, all.length));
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

    /** Without warping: the mean with one axis at each of those coordinates, averaged over the others' places. */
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
        double[] warped = shape.warping().apply(place);
        double[] covariances = new double[places.length];
        for (int i = 0; i < places.length; i++) {
            covariances[i] = kernel.covariance(kernel.separation(warped, places[i]));
        }
        return covariances;
    }

    private double unscaled(double value) {
        return scale.center() + scale.unit() * value;
    }
}
