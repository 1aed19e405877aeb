package dev.flagfall.optimizer.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The exact volume that points dominate, up to a reference point. It follows While, Bradstreet and Barone: a point adds
 * its own box, less the volume that the others dominate inside that box.
 */
public final class Hypervolume {
    private static final double MARGIN = 0.1;

    private Hypervolume() {}

    /** A point counts only if it is below the reference in every objective. */
    public static double of(List<double[]> points, double[] reference) {
        List<double[]> inside = new ArrayList<>(points);
        inside.removeIf(point -> !beats(point, reference));
        return volume(inside, reference, reference.length);
    }

    /** The hypervolume of the feasible trials, after each trial. */
    public static double[] byTrial(List<Trial> trials, double[] reference) {
        double[] volumes = new double[trials.size()];
        List<double[]> front = new ArrayList<>();
        double volume = 0;
        for (int i = 0; i < volumes.length; i++) {
            Trial trial = trials.get(i);
            if (trial.feasible() && beats(trial.means(), reference)) {
                volume += add(trial.means(), front, reference, reference.length);
            }
            volumes[i] = volume;
        }
        return volumes;
    }

    /**
     * Replaces each NaN with the worst value on the front of the feasible trials, plus a tenth of the front's range.
     * Where the front has no range, all the trials that succeeded stand in for it, and where they have none either, the
     * value's own size does, or 1 if that is larger. NaN remains only if no trial succeeded.
     */
    public static double[] reference(List<Trial> trials, double[] given) {
        List<double[]> all = trials.stream()
                .filter(trial -> !trial.failed())
                .map(Trial::means)
                .toList();
        List<double[]> feasible =
                trials.stream().filter(Trial::feasible).map(Trial::means).toList();
        List<double[]> front =
                Pareto.front(feasible).stream().map(feasible::get).toList();
        double[] reference = given.clone();
        for (int i = 0; i < reference.length; i++) {
            if (Double.isNaN(reference[i]) && !all.isEmpty()) {
                DoubleSummaryStatistics values = values(front, i);
                if (values.getMax() <= values.getMin()) {
                    values = values(all, i);
                }
                double range = values.getMax() - values.getMin();
                reference[i] = values.getMax() + MARGIN * (range > 0 ? range : Math.max(1, Math.abs(values.getMax())));
            }
        }
        return reference;
    }

    private static DoubleSummaryStatistics values(List<double[]> points, int objective) {
        return points.stream().mapToDouble(point -> point[objective]).summaryStatistics();
    }

    /** Whether a point is below the reference on every axis, so that it adds volume. */
    public static boolean beats(double[] point, double[] reference) {
        return IntStream.range(0, reference.length).allMatch(i -> point[i] < reference[i]);
    }

    /** In the first so many objectives, by a sweep along the last of them. Sorts the points. */
    private static double volume(List<double[]> points, double[] reference, int objectives) {
        if (objectives == 0) {
            return points.isEmpty() ? 0 : 1;
        }
        int last = objectives - 1;
        points.sort(Comparator.comparingDouble(point -> point[last]));
        List<double[]> passed = new ArrayList<>();
        double volume = 0;
        for (double[] point : points) {
            volume += (reference[last] - point[last]) * add(point, passed, reference, last);
        }
        return volume;
    }

    /** Puts the point on the front if it belongs there, and returns the volume gained. */
    private static double add(double[] point, List<double[]> front, double[] reference, int objectives) {
        if (covered(point, front, objectives)) {
            return 0;
        }
        List<double[]> inBox = new ArrayList<>();
        double[] clipped = new double[objectives];
        for (double[] other : front) {
            for (int i = 0; i < objectives; i++) {
                clipped[i] = Math.max(point[i], other[i]);
            }
            if (!covered(clipped, inBox, objectives)) {
                put(clipped.clone(), inBox, objectives);
            }
        }
        put(point, front, objectives);
        double box = 1;
        for (int i = 0; i < objectives; i++) {
            box *= reference[i] - point[i];
        }
        return Math.max(0, box - volume(inBox, reference, objectives));
    }

    private static boolean covered(double[] point, List<double[]> front, int objectives) {
        for (double[] other : front) {
            if (Pareto.noWorse(other, point, objectives)) {
                return true;
            }
        }
        return false;
    }

    private static void put(double[] point, List<double[]> front, int objectives) {
        front.removeIf(other -> Pareto.noWorse(point, other, objectives));
        front.add(point);
    }
}
