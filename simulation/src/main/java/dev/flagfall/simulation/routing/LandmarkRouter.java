package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.RoadNetwork;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A* that is guided by {@link Landmarks}, in networks so large that the straight line guides it too little. */
final class LandmarkRouter implements Router {
    static final int LEAST_NODES = 20_000;

    private static final long UNREACHED = Long.MAX_VALUE;

    /** Below the cost of any route, so that no link improves on it. */
    private static final long SETTLED = -1;

    private final RoadNetwork original;
    private final LocalOrder local;
    private final RoadNetwork network;
    private final long[] costs;
    private final Landmarks landmarks;

    /** Searches hold arrays as long as the network, so they are reused. */
    private final Queue<Search> idle = new ConcurrentLinkedQueue<>();

    LandmarkRouter(RoadNetwork original, long[] originalCosts) {
        this.original = original;
        local = new LocalOrder(original, originalCosts);
        network = local.network;
        costs = local.costs;
        landmarks = new Landmarks(network, costs);
    }

    @Override
    public Route route(int from, int to) {
        Search search = idle.poll();
        if (search == null) {
            search = new Search();
        }
        Route route = search.find(local.nodeOf[from], local.nodeOf[to]);
        idle.add(search);
        return route;
    }

    private final class Search {
        private final long[] best = new long[network.nodes()];
        private final int[] left = new int[network.nodes()];
        private final int[] cameBy = new int[network.nodes()];
        private final IntArrayList touched = new IntArrayList();

        /** Nodes that promise as little as the last. Taking the newest first crosses a grid without trying its many equal routes. */
        private final IntArrayList tied = new IntArrayList();

        Search() {
            Arrays.fill(best, UNREACHED);
        }

        Route find(int from, int to) {
            Frontier frontier = new Frontier();
            Landmarks.Guide guide = landmarks.guide(from, to);
            touch(from, guide);
            best[from] = 0;
            for (int node = from; node != to; node = tied.isEmpty() ? frontier.take() : tied.popInt()) {
                if (best[node] != SETTLED) {
                    settle(node, to, guide, frontier);
                }
            }
            touched.forEach(node -> best[node] = UNREACHED);
            touched.clear();
            tied.clear();
            IntArrayList links = new IntArrayList();
            for (int node = to; node != from; node = network.from(cameBy[node])) {
                links.add(local.originalLink[cameBy[node]]);
            }
            IntArrays.reverse(links.elements(), 0, links.size());
            return Route.of(original, links);
        }

        private void settle(int node, int goal, Landmarks.Guide guide, Frontier frontier) {
            long cost = best[node];
            best[node] = SETTLED;
            int tiedBefore = tied.size();
            for (int link = network.firstOut(node), end = network.firstOut(node + 1); link < end; link++) {
                int next = network.to(link);
                long through = cost + costs[link];
                if (through < best[next]) {
                    if (best[next] == UNREACHED) {
                        touch(next, guide);
                    }
                    best[next] = through;
                    cameBy[next] = link;
                    if (through + left[next] == cost + left[node]) {
                        // As if by a coin, since a fixed order would crowd all of a grid's routes toward one side.
                        boolean first = HashCommon.murmurHash3((long) link << Integer.SIZE | goal) < 0;
                        tied.add(first ? tied.size() : tiedBefore, next);
                    } else {
                        frontier.add(next, through + left[next]);
                    }
                }
            }
        }

        private void touch(int node, Landmarks.Guide guide) {
            touched.add(node);
            left[node] = guide.left(node);
        }
    }
}
