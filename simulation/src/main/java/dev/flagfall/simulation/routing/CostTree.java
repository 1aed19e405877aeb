package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.LinkNetwork;
import java.util.Arrays;

/**
 * The cheapest paths from one origin to every node, under link costs that change from search to search. No path passes
 * through a centroid. One instance serves any number of origins in turn, on one thread.
 *
 * <p>The caller keeps each origin's tree, as the last link of the path to each node. A search repairs the tree that it
 * is given, so one whose costs have barely changed takes a single look at each link.
 */
public final class CostTree {
    private static final int NONE = -1;
    private static final double UNREACHED = Double.POSITIVE_INFINITY;

    private final int[] from;
    private final boolean[] through;
    private final int[] firstOut;
    private final int[] outLink;
    private final int[] outNode;
    private final double[] reach;
    private final int[] trail;
    private final NodeHeap heap;
    private int[] lastLink;

    public CostTree(LinkNetwork network) {
        int nodes = network.nodes().size();
        from = network.links().stream().mapToInt(LinkNetwork.Link::from).toArray();
        through = new boolean[nodes];
        firstOut = new int[nodes + 1];
        for (int node : from) {
            firstOut[node + 1]++;
        }
        for (int node = 0; node < nodes; node++) {
            through[node] = network.nodes().get(node).through();
            firstOut[node + 1] += firstOut[node];
        }
        outLink = new int[from.length];
        outNode = new int[from.length];
        int[] next = firstOut.clone();
        for (int link = 0; link < from.length; link++) {
            int slot = next[from[link]]++;
            outLink[slot] = link;
            outNode[slot] = network.links().get(link).to();
        }
        reach = new double[nodes];
        trail = new int[nodes];
        heap = new NodeHeap(reach);
        lastLink = blank();
    }

    /** A tree that reaches nothing yet. */
    public int[] blank() {
        int[] tree = new int[reach.length];
        Arrays.fill(tree, NONE);
        return tree;
    }

    /**
     * Makes {@code tree} the cheapest from that origin.
     *
     * @param costs by link, none below 0
     * @param tree {@link #blank}, or as an earlier search from the same origin left it
     */
    public void search(int origin, double[] costs, int[] tree) {
        lastLink = tree;
        priceTree(origin, costs);
        for (int node = 0; node < reach.length; node++) {
            if (through[node] || node == origin) {
                relax(node, costs);
            }
        }
        while (!heap.isEmpty()) {
            relax(heap.take(), costs);
        }
    }

    /** Prices each node after its parent. NaN marks one that is still to do. */
    private void priceTree(int origin, double[] costs) {
        Arrays.fill(reach, Double.NaN);
        reach[origin] = 0;
        for (int start = 0; start < reach.length; start++) {
            int depth = 0;
            int node = start;
            while (Double.isNaN(reach[node])) {
                if (lastLink[node] == NONE) {
                    reach[node] = UNREACHED;
                } else {
                    trail[depth++] = node;
                    node = from[lastLink[node]];
                }
            }
            double cost = reach[node];
            while (depth > 0) {
                node = trail[--depth];
                cost += costs[lastLink[node]];
                reach[node] = cost;
            }
        }
    }

    private void relax(int node, double[] costs) {
        double here = reach[node];
        for (int slot = firstOut[node], end = firstOut[node + 1]; slot < end; slot++) {
            int next = outNode[slot];
            double cost = here + costs[outLink[slot]];
            if (cost < reach[next]) {
                reach[next] = cost;
                lastLink[next] = outLink[slot];
                if (through[next]) {
                    heap.lower(next);
                }
            }
        }
    }

    /** Of the cheapest path in the last search, or infinity where there is none. */
    public double cost(int node) {
        return reach[node];
    }

    /** The links of that path, in order. */
    public int[] path(int node) {
        int start = trail.length;
        for (int link = lastLink[node]; link != NONE; link = lastLink[from[link]]) {
            trail[--start] = link;
        }
        return Arrays.copyOfRange(trail, start, trail.length);
    }
}
