package dev.flagfall.simulation.assignment;

import dev.flagfall.simulation.routing.CostTree;
import java.util.ArrayList;
import java.util.List;

/** Gives one class's pairs the paths that have become cheaper than any they have, and measures its gap on the way. */
final class PathFinder {
    private final Loading loading;
    private final Traffic traffic;
    private final CostTree search;

    /** By origin, in the order of the pairs. */
    private final List<int[]> trees = new ArrayList<>();

    /**
     * What a class pays.
     *
     * @param least if every vehicle had its cheapest path
     * @param excess above that
     * @param time what the least is measured against where subsidies cancel it
     */
    record Gap(double least, double excess, double time) {
        double relative() {
            return excess == 0 ? 0 : excess / scale();
        }

        double scale() {
            return Math.max(least, 1e-3 * time);
        }
    }

    PathFinder(Loading loading, Traffic traffic, CostTree search) {
        this.loading = loading;
        this.traffic = traffic;
        this.search = search;
    }

    /** Loads one origin after another, each on the paths that are cheapest by then. Every pair must be connected. */
    void load() {
        Pair[] pairs = traffic.pairs;
        for (int next = 0; next < pairs.length; ) {
            int origin = pairs[next].origin;
            int[] tree = search.blank();
            trees.add(tree);
            loading.price(traffic);
            search.search(origin, traffic.cost, tree);
            for (; next < pairs.length && pairs[next].origin == origin; next++) {
                int[] path = search.path(pairs[next].destination);
                pairs[next].add(path, pairs[next].trips);
                for (int link : path) {
                    traffic.flow[link] += pairs[next].trips;
                }
            }
        }
    }

    /** Moves no flow, so the gap is exact. Fills {@code split} with the pairs that then have several paths. */
    Gap renew(List<Pair> split) {
        loading.price(traffic);
        split.clear();
        Pair[] pairs = traffic.pairs;
        double least = 0;
        double excess = 0;
        int next = 0;
        for (int[] tree : trees) {
            int origin = pairs[next].origin;
            search.search(origin, traffic.cost, tree);
            for (; next < pairs.length && pairs[next].origin == origin; next++) {
                Pair pair = pairs[next];
                least += pair.trips * search.cost(pair.destination);
                excess += renew(pair);
                if (pair.size > 1) {
                    split.add(pair);
                }
            }
        }
        double time = 0;
        for (int link = 0; link < traffic.flow.length; link++) {
            time += traffic.flow[link] * (traffic.cost[link] + traffic.discount[link]);
        }
        return new Gap(least, excess, time);
    }

    /** The tree and the pair add a path's costs in the same order, so a path that the pair has is never cheaper. */
    private double renew(Pair pair) {
        double least = search.cost(pair.destination);
        double excess = 0;
        boolean known = false;
        for (int i = 0; i < pair.size; i++) {
            double above = Pair.sum(pair.paths[i], traffic.cost) - least;
            excess += pair.flows[i] * above;
            known |= above <= 0;
        }
        if (!known) {
            pair.add(search.path(pair.destination), 0);
        }
        return excess;
    }
}
