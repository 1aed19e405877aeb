package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.RoadNetwork;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The costs from every node to a few far-flung ones and back. By the triangle inequality, they bound the cost of any
 * route from below (Goldberg and Harrelson's ALT).
 */
final class Landmarks {
    private static final int COUNT = 32;

    /** Each landmark gives two bounds: by the costs to it, and by those from it, which are stored negated. */
    private static final int BOUNDS = 2 * COUNT;

    /** Of the bounds, in one search. */
    private static final int USED = 16;

    /** By bound and then node. A route costs at least the drop in any. */
    private final int[][] heights;

    /** Each landmark is the node furthest from those before it. */
    Landmarks(RoadNetwork network, long[] costs) {
        heights = new int[BOUNDS][network.nodes()];
        long[] gap = costs(network, costs, 0, true);
        for (int i = 0; i < COUNT; i++) {
            int landmark = furthest(gap);
            long[] from = costs(network, costs, landmark, true);
            long[] to = costs(network, costs, landmark, false);
            for (int node = 0; node < gap.length; node++) {
                // A cap only weakens a bound.
                heights[2 * i][node] = (int) Math.min(to[node], Integer.MAX_VALUE);
                heights[2 * i + 1][node] = (int) -Math.min(from[node], Integer.MAX_VALUE);
                gap[node] = i == 0 ? from[node] : Math.min(gap[node], from[node]);
            }
        }
    }

    private static int furthest(long[] gap) {
        int best = 0;
        for (int node = 1; node < gap.length; node++) {
            best = gap[node] > gap[best] ? node : best;
        }
        return best;
    }

    private static long[] costs(RoadNetwork network, long[] costs, int root, boolean outward) {
        long[] best = new long[network.nodes()];
        Arrays.fill(best, Long.MAX_VALUE);
        best[root] = 0;
        Frontier frontier = new Frontier();
        frontier.add(root, 0);
        while (!frontier.isEmpty()) {
            int node = frontier.take();
            if (frontier.cost() > best[node]) {
                continue;
            }
            int end = outward ? network.firstOut(node + 1) : network.firstIn(node + 1);
            for (int i = outward ? network.firstOut(node) : network.firstIn(node); i < end; i++) {
                int link = outward ? i : network.inLink(i);
                int next = outward ? network.to(link) : network.from(link);
                if (best[node] + costs[link] < best[next]) {
                    best[next] = best[node] + costs[link];
                    frontier.add(next, best[next]);
                }
            }
        }
        return best;
    }

    /** The few bounds that are strongest for one route. Reading them all would cost more than it saves. */
    Guide guide(int from, int goal) {
        int[] order = IntStream.range(0, BOUNDS).toArray();
        IntArrays.mergeSort(
                order,
                (a, b) -> Integer.compare(heights[b][from] - heights[b][goal], heights[a][from] - heights[a][goal]));
        return new Guide(
                IntStream.of(order)
                        .limit(USED)
                        .mapToObj(bound -> heights[bound])
                        .toArray(int[][]::new),
                goal);
    }

    /** Bounds on the cost of reaching one goal. */
    static final class Guide {
        private final int[][] heights;
        private final int[] atGoal;

        private Guide(int[][] heights, int goal) {
            this.heights = heights;
            atGoal = Arrays.stream(heights).mapToInt(bound -> bound[goal]).toArray();
        }

        /** No route from the node costs less. */
        int left(int node) {
            int most = 0;
            for (int i = 0; i < USED; i++) {
                most = Math.max(most, heights[i][node] - atGoal[i]);
            }
            return most;
        }
    }
}
