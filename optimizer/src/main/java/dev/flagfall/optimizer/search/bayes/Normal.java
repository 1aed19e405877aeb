package dev.flagfall.optimizer.search.bayes;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * A normal belief about a figure. Its tails come from a table of Mills' ratio, R(t) = P(Z > t) / density(t), since the
 * library's error function is too slow for a million calls a choice. They keep their relative accuracy far out.
 */
record Normal(double mean, double deviation) {
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
    /** In deviations. Beyond it the density underflows. */
    private static final int REACH = 37;

    private static final int STEPS = 64;
    private static final double[] MILLS = IntStream.rangeClosed(0, REACH * STEPS)
            .mapToDouble(i -> (double) i / STEPS)
            .map(t -> Erf.erfc(t / Math.sqrt(2)) / 2 / density(t))
            .toArray();

    double chanceBelow(double bound) {
        double t = Math.abs(bound - mean) / deviation;
        double tail = t < REACH ? density(t) * mills(t) : 0;
        return bound < mean ? tail : 1 - tail;
    }

    /** Finite however unlikely, so that a search can still tell which way is better. */
    double logChanceBelow(double bound) {
        double t = (mean - bound) / deviation;
        return t > 0 ? StrictMath.log(mills(t) / ROOT_TWO_PI) - t * t / 2 : StrictMath.log(chanceBelow(bound));
    }

    /** The mean of max(0, bound - figure). */
    double expectedGainBelow(double bound) {
        double t = Math.abs(bound - mean) / deviation;
        return Math.max(0, bound - mean) + (t < REACH ? deviation * density(t) * (1 - t * mills(t)) : 0);
    }

    private static double density(double t) {
        return StrictMath.exp(-t * t / 2) / ROOT_TWO_PI;
    }

    /** A Taylor series from the nearest entry, whose derivatives follow from R' = tR - 1. */
    private static double mills(double t) {
        if (t >= REACH) {
            return 1 / (t + 1 / t);
        }
        int nearest = (int) (t * STEPS + 0.5);
        double at = (double) nearest / STEPS;
        double h = t - at;
        double r = MILLS[nearest];
        double r1 = at * r - 1;
        double r2 = at * r1 + r;
        double r3 = at * r2 + 2 * r1;
        return r + h * (r1 + h * (r2 / 2 + h * r3 / 6));
    }
}
