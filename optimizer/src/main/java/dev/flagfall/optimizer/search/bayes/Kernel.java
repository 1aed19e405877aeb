package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Space;
import java.util.Arrays;

/** Matérn 5/2: signal × (1 + s + s²/3) exp(-s), where s² is 5 times the sum over the axes of (gap / length)². */
final class Kernel {
    /** The noise never falls below this share of the signal, so that a point given twice can still be factored. */
    static final double JITTER = 1e-10;

    /** 5 / length² on each axis. */
    final double[] weights;

    final double signal;
    /** The variance of the noise that was not measured. */
    final double floor;

    /** @param logs of each axis's length scale, then of the signal's variance, then of the floor */
    Kernel(double[] logs) {
        int axes = logs.length - 2;
        weights = Arrays.stream(logs, 0, axes)
                .map(log -> 5 * StrictMath.exp(-2 * log))
                .toArray();
        signal = StrictMath.exp(logs[axes]);
        floor = StrictMath.exp(logs[axes + 1]);
    }

    /** An ordered axis runs from 0 to 1. A choice's levels are whole numbers, so that any two have a gap of 1. */
    static double[] place(Space space, Point point) {
        double[] place = new double[space.axes().size()];
        Arrays.setAll(place, i -> coordinate(space.axes().get(i), point.levels().get(i)));
        return place;
    }

    static double coordinate(Space.Axis axis, int level) {
        return axis.ordered() ? level / Math.max(1.0, axis.levels() - 1) : level;
    }

    static double squaredGap(double a, double b) {
        double square = (a - b) * (a - b);
        return square < 1 ? square : 1;
    }

    /** s². */
    double separation(double[] a, double[] b) {
        double sum = 0;
        for (int axis = 0; axis < weights.length; axis++) {
            sum += weights[axis] * squaredGap(a[axis], b[axis]);
        }
        return sum;
    }

    double covariance(double separation) {
        double s = Math.sqrt(separation);
        return signal * (1 + s + separation / 3) * StrictMath.exp(-s);
    }

    /** The derivative of the covariance's logarithm by s². */
    static double decay(double separation) {
        double s = Math.sqrt(separation);
        return -(1 + s) / (6 * (1 + s) + 2 * separation);
    }

    /** The lower triangle of the covariance of measurements with those variances. */
    double[][] matrix(double[][] places, double[] variances) {
        double[][] matrix = new double[places.length][];
        for (int i = 0; i < places.length; i++) {
            matrix[i] = new double[i + 1];
            for (int j = 0; j < i; j++) {
                matrix[i][j] = covariance(separation(places[i], places[j]));
            }
            matrix[i][i] = signal * (1 + JITTER) + floor + variances[i];
        }
        return matrix;
    }
}
