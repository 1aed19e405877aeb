package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Space;
import java.util.Arrays;

/**
 * Stretches each ordered axis by Kumaraswamy's distribution, w(x) = 1 - (1 - x^a)^b, so that one length scale can serve
 * a figure that changes fast at one end of the axis and slowly at the other.
 */
final class Warping {
    private final Space space;
    private final double[] shapes;

    /** Takes the logarithms of a and b for the first axis, then for the second, and so on. */
    Warping(Space space, double[] logs) {
        this.space = space;
        shapes = Arrays.stream(logs).map(StrictMath::exp).toArray();
    }

    double[] apply(double[] place) {
        double[] warped = place.clone();
        for (int axis = 0; axis < place.length; axis++) {
            if (moves(axis, place[axis])) {
                double rest = 1 - StrictMath.pow(place[axis], shapes[2 * axis]);
                warped[axis] = 1 - StrictMath.pow(rest, shapes[2 * axis + 1]);
            }
        }
        return warped;
    }

    /** The chain rule: given a cost's derivatives by the warped place, adds to those by the logarithms. */
    void addGradient(double[] place, double[] byWarped, double[] byLogs) {
        for (int axis = 0; axis < place.length; axis++) {
            double a = shapes[2 * axis];
            double b = shapes[2 * axis + 1];
            double power = StrictMath.pow(place[axis], a);
            if (moves(axis, place[axis]) && power < 1) {
                double shared = byWarped[axis] * b * StrictMath.pow(1 - power, b);
                byLogs[2 * axis] += shared * a * power * StrictMath.log(place[axis]) / (1 - power);
                byLogs[2 * axis + 1] -= shared * StrictMath.log(1 - power);
            }
        }
    }

    private boolean moves(int axis, double coordinate) {
        return space.axes().get(axis).ordered() && coordinate > 0 && coordinate < 1;
    }
}
