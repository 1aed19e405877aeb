package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.RoadNetwork;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A goal-directed search for each route, in networks too large for cached trees. */
final class AStarRouter implements Router {
    private final RoadNetwork network;
    private final long[] costs;

    /** No link covers a meter of straight line for less, so the estimate never overshoots. */
    private final double leastCostPerMetre;

    /** Searches hold arrays as long as the network, so they are reused. */
    private final Queue<Search> idle = new ConcurrentLinkedQueue<>();

    AStarRouter(RoadNetwork network, long[] costs) {
        this.network = network;
        this.costs = costs;
        double least = Double.POSITIVE_INFINITY;
        for (int link = 0; link < costs.length; link++) {
            least = Math.min(least, costs[link] / straightLine(network.from(link), network.to(link)));
        }
        leastCostPerMetre = Double.isFinite(least) ? least : 0;
    }

    private double straightLine(int a, int b) {
        double east = network.x(a) - network.x(b);
        double north = network.y(a) - network.y(b);
        return Math.sqrt(east * east + north * north);
    }

    @Override
    public Route route(int from, int to) {
        Search search = idle.poll();
        if (search == null) {
            search = new Search();
        }
        Route route = search.find(from, to);
        idle.add(search);
        return route;
    }

    private final class Search {
        private final long[] best = new long[network.nodes()];
        private final int[] cameBy = new int[network.nodes()];
        private final IntArrayList touched = new IntArrayList();

        Search() {
            Arrays.fill(best, Long.MAX_VALUE);
        }

        Route find(int from, int to) {
            Frontier frontier = new Frontier();
            reach(from, 0, to, frontier);
            for (int node = frontier.take(); node != to; node = frontier.take()) {
                for (int link = network.firstOut(node); link < network.firstOut(node + 1); link++) {
                    int next = network.to(link);
                    if (best[node] + costs[link] < best[next]) {
                        cameBy[next] = link;
                        reach(next, best[node] + costs[link], to, frontier);
                    }
                }
            }
            touched.forEach(node -> best[node] = Long.MAX_VALUE);
            touched.clear();
            return traceBack(from, to);
        }

        private void reach(int node, long cost, int goal, Frontier frontier) {
            best[node] = cost;
            touched.add(node);
            frontier.add(node, cost + (long) (leastCostPerMetre * straightLine(node, goal)));
        }

        private Route traceBack(int from, int to) {
            IntArrayList backward = new IntArrayList();
            for (int node = to; node != from; node = network.from(cameBy[node])) {
                backward.add(cameBy[node]);
            }
            IntArrayList links = new IntArrayList(backward.size());
            while (!backward.isEmpty()) {
                links.add(backward.popInt());
            }
            return Route.of(network, links);
        }
    }
}
