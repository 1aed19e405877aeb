package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.RoadNetwork;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Keeps a shortest-path tree to each destination that has been asked for. */
final class TreeRouter implements Router {
    private final RoadNetwork network;
    private final long[] costs;

    /** By destination and then node: which of the node's outgoing links to take. */
    private final AtomicReferenceArray<char[]> trees;

    TreeRouter(RoadNetwork network, long[] costs) {
        this.network = network;
        this.costs = costs;
        trees = new AtomicReferenceArray<>(network.nodes());
    }

    @Override
    public Route route(int from, int to) {
        if (from == to) {
            return Route.EMPTY;
        }
        char[] exits = trees.get(to);
        if (exits == null) {
            exits = treeTo(to);
            trees.set(to, exits);
        }
        int[] links = new int[16];
        int size = 0;
        for (int node = from; node != to; node = network.to(links[size++])) {
            links = IntArrays.grow(links, size + 1);
            links[size] = network.firstOut(node) + exits[node];
        }
        return Route.of(network, IntArrayList.wrap(links, size));
    }

    /** As if by a coin, since a fixed order would crowd all of a grid's routes toward one side. */
    private static boolean winsTie(int link, int destination) {
        return HashCommon.murmurHash3((long) link << Integer.SIZE | destination) < 0;
    }

    private char[] treeTo(int destination) {
        char[] exits = new char[network.nodes()];
        long[] best = new long[network.nodes()];
        Arrays.fill(best, Long.MAX_VALUE);
        best[destination] = 0;
        Frontier frontier = new Frontier();
        frontier.add(destination, 0);
        int reached = 0;
        while (!frontier.isEmpty()) {
            int node = frontier.take();
            if (frontier.cost() > best[node]) {
                continue;
            }
            reached++;
            for (int i = network.firstIn(node); i < network.firstIn(node + 1); i++) {
                int link = network.inLink(i);
                int before = network.from(link);
                if (best[node] + costs[link] < best[before]) {
                    best[before] = best[node] + costs[link];
                    exits[before] = (char) (link - network.firstOut(before));
                    frontier.add(before, best[before]);
                } else if (best[node] + costs[link] == best[before] && winsTie(link, destination)) {
                    exits[before] = (char) (link - network.firstOut(before));
                }
            }
        }
        if (reached < network.nodes()) {
            throw new IllegalArgumentException(
                    "node " + network.id(destination) + " cannot be reached from all others");
        }
        return exits;
    }
}
