package dev.flagfall.optimizer.search.bayes;

import static dev.flagfall.optimizer.search.bayes.Cholesky.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** BFGS with backtracking, which Commons Math lacks. Its tolerances suit a log likelihood over logarithms. */
final class QuasiNewton {
    private static final int MAX_EVALUATIONS = 60;
    private static final double LONGEST_MOVE = 2;
    private static final double FLAT = 0.02;

    interface Cost {
        /** Also fills in the gradient. NaN counts as worse than anything. */
        double at(double[] x, double[] gradient);
    }

    /** A move, and the change of the gradient along it. */
    private static final class Step {
        final double[] move;
        final double[] change;
        final double curvature;

        Step(double[] move, double[] change) {
            this.move = move;
            this.change = change;
            curvature = dot(move, change);
        }
    }

    private QuasiNewton() {}

    static double[] minimize(Cost cost, double[] start) {
        double[] x = start;
        double[] gradient = new double[x.length];
        double value = cost.at(x, gradient);
        List<Step> steps = new ArrayList<>();
        double trust = 1;
        for (int i = 1; i < MAX_EVALUATIONS && largest(gradient) > FLAT; i++) {
            double[] uphill = overCurvature(gradient, steps);
            double length = trust * Math.min(1, LONGEST_MOVE / largest(uphill));
            double[] next = plus(x, -length, uphill);
            double[] nextGradient = new double[x.length];
            double nextValue = cost.at(next, nextGradient);
            if (nextValue <= value - 1e-4 * length * dot(gradient, uphill)) {
                Step step = new Step(plus(next, -1, x), plus(nextGradient, -1, gradient));
                if (step.curvature > 1e-12) {
                    steps.add(step);
                }
                x = next;
                gradient = nextGradient;
                value = nextValue;
                trust = 1;
            } else {
                trust /= 3;
            }
        }
        return x;
    }

    /** The two-loop recursion: the gradient times the inverse Hessian that the steps suggest. */
    private static double[] overCurvature(double[] gradient, List<Step> steps) {
        if (steps.isEmpty()) {
            return gradient;
        }
        double[] q = gradient;
        double[] shares = new double[steps.size()];
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            shares[i] = dot(step.move, q) / step.curvature;
            q = plus(q, -shares[i], step.change);
        }
        Step last = steps.get(steps.size() - 1);
        q = plus(new double[q.length], last.curvature / dot(last.change, last.change), q);
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            q = plus(q, shares[i] - dot(step.change, q) / step.curvature, step.move);
        }
        return q;
    }

    private static double[] plus(double[] a, double times, double[] b) {
        double[] sum = new double[a.length];
        Arrays.setAll(sum, i -> a[i] + times * b[i]);
        return sum;
    }

    private static double largest(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElse(0);
    }
}
