package dev.flagfall.optimizer.search;

import java.util.ArrayList;
import java.util.List;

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

    private static boolean dominates(double[] a, double[] b) {
        return noWorse(a, b, a.length) && !noWorse(b, a, a.length);
    }

    /** In each of the first so many objectives. */
    static boolean noWorse(double[] a, double[] b, int objectives) {
        for (int i = 0; i < objectives; i++) {
            if (a[i] > b[i]) {
                return false;
            }
        }
        return true;
    }
}
