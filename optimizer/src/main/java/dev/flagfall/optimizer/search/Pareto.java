package dev.flagfall.optimizer.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Dominance, with every objective minimized. */
public final class Pareto {
    private Pareto() {}

    /** The indices, in order, of the points that no other dominates. Equal points are all kept. */
    public static List<Integer> front(List<double[]> points) {
        List<Integer> front = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            double[] point = points.get(i);
            if (front.stream().noneMatch(kept -> dominates(points.get(kept), point))) {
                front.removeIf(kept -> dominates(point, points.get(kept)));
                front.add(i);
            }
        }
        return List.copyOf(front);
    }

    /** The front, then the front of what is left, and so on. */
    public static List<List<Integer>> fronts(List<double[]> points) {
        // In this order, a point can be dominated only by those before it.
        List<Integer> order = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparing(points::get, Arrays::compare))
                .toList();
        List<List<Integer>> fronts = new ArrayList<>();
        for (int i : order) {
            int rank = 0;
            while (rank < fronts.size() && anyDominates(fronts.get(rank), points, points.get(i))) {
                rank++;
            }
            if (rank == fronts.size()) {
                fronts.add(new ArrayList<>());
            }
            fronts.get(rank).add(i);
        }
        return fronts;
    }

    /** The latest of a front are the most like the point, so they are asked first. */
    private static boolean anyDominates(List<Integer> front, List<double[]> points, double[] point) {
        for (int i = front.size() - 1; i >= 0; i--) {
            if (dominates(points.get(front.get(i)), point)) {
                return true;
            }
        }
        return false;
    }

    private static boolean dominates(double[] a, double[] b) {
        return noWorse(a, b, a.length) && !noWorse(b, a, a.length);
    }

    /** In each of the first so many objectives. */
    public static boolean noWorse(double[] a, double[] b, int objectives) {
        for (int i = 0; i < objectives; i++) {
            if (a[i] > b[i]) {
                return false;
            }
        }
        return true;
    }
}
