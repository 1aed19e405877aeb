package dev.flagfall.simulation.assignment;

import java.util.Arrays;

/** One class's trips between two nodes, and the paths that carry them. */
final class Pair {
    final int origin;
    final int destination;
    final double trips;

    /** Each a sequence of links. Only the first {@link #size} count. */
    int[][] paths = new int[1][];

    double[] flows = new double[1];
    int size;

    Pair(int origin, int destination, double trips) {
        this.origin = origin;
        this.destination = destination;
        this.trips = trips;
    }

    void add(int[] path, double flow) {
        if (size == paths.length) {
            paths = Arrays.copyOf(paths, 2 * size);
            flows = Arrays.copyOf(flows, 2 * size);
        }
        paths[size] = path;
        flows[size++] = flow;
    }

    void dropUnused() {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (flows[i] > 0) {
                paths[kept] = paths[i];
                flows[kept++] = flows[i];
            }
        }
        size = kept;
    }

    static double sum(int[] path, double[] byLink) {
        double sum = 0;
        for (int link : path) {
            sum += byLink[link];
        }
        return sum;
    }
}
