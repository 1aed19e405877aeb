package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Space;
import java.util.Arrays;

/** The {@link Likelihood} of a kernel and a {@link Warping} together. The kernel's logarithms come first. */
final class WarpedLikelihood {
    /** Of a normal prior on the logarithms of the shapes, whose center leaves an axis as it is. */
    private static final double SHAPE_SPREAD = 0.3;

    /** Dozens of length scales would otherwise fit the noise. */
    private static final double LENGTH_SPREAD = 0.5;

    private final Space space;
    private final double[][] places;
    private final double[] values;
    private final double[] variances;
    private final int axes;

    WarpedLikelihood(Space space, double[][] places, double[] values, double[] variances) {
        this.space = space;
        this.places = places;
        this.values = values;
        this.variances = variances;
        axes = space.axes().size();
    }

    GaussianProcess.Shape best() {
        double[] logs = QuasiNewton.minimize(this::cost, Arrays.copyOf(Likelihood.typical(axes), 3 * axes + 2));
        return new GaussianProcess.Shape(new Kernel(ofKernel(logs)), new Warping(space, ofWarping(logs))::apply);
    }

    double cost(double[] logs, double[] gradient) {
        double[] shapes = ofWarping(logs);
        Warping warping = new Warping(space, shapes);
        double[][] warped = Arrays.stream(places).map(warping::apply).toArray(double[][]::new);
        double[][] byPlace = new double[places.length][axes];
        double cost = new Likelihood(warped, values, variances, LENGTH_SPREAD).cost(ofKernel(logs), gradient, byPlace);
        double[] byShape = new double[shapes.length];
        for (int i = 0; i < places.length; i++) {
            warping.addGradient(places[i], byPlace[i], byShape);
        }
        for (int i = 0; i < shapes.length; i++) {
            double z = shapes[i] / SHAPE_SPREAD;
            cost += z * z / 2;
            gradient[axes + 2 + i] = byShape[i] + z / SHAPE_SPREAD;
        }
        return cost;
    }

    private double[] ofKernel(double[] logs) {
        return Arrays.copyOf(logs, axes + 2);
    }

    private double[] ofWarping(double[] logs) {
        return Arrays.copyOfRange(logs, axes + 2, logs.length);
    }
}
