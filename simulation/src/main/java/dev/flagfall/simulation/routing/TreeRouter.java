package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.RoadNetwork;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** Keeps a shortest-path tree to each destination that has been asked for. */
final class TreeRouter implements Router {
    private final RoadNetwork network;
    private final long[] costs;

    /** A power of two that can number any node's outgoing links. With so few, far more trees stay in the cache. */
    private final int bits;

    /** By destination and then node, in that many bits: which of the node's outgoing links to take. */
    private final AtomicReferenceArray<long[]> trees;

    TreeRouter(RoadNetwork network, long[] costs) {
        this.network = network;
        this.costs = costs;
        int mostExits = IntStream.range(0, network.nodes())
                .map(node -> network.firstOut(node + 1) - network.firstOut(node))
                .max()
                .orElse(0);
        bits = mostExits <= 4 ? 2 : mostExits <= 16 ? 4 : Character.SIZE;
        trees = new AtomicReferenceArray<>(network.nodes());
    }

    @Override
    public Route route(int from, int to) {
        if (from == to) {
            return Route.EMPTY;
        }
        long[] exits = trees.get(to);
        if (exits == null) {
            exits = packed(treeTo(to));
            trees.set(to, exits);
        }
        int[] links = new int[16];
        int size = 0;
        for (int node = from; node != to; node = network.to(links[size++])) {
            links = IntArrays.grow(links, size + 1);
            links[size] = network.firstOut(node) + exit(exits, node);
        }
        return Route.of(network, IntArrayList.wrap(links, size));
    }

    private int exit(long[] exits, int node) {
        int place = node * bits;
        return (int) (exits[place >> 6] >>> (place & 63)) & ((1 << bits) - 1);
    }

    private long[] packed(char[] exits) {
        long[] packed = new long[(exits.length * bits + 63) >> 6];
        for (int node = 0; node < exits.length; node++) {
            int place = node * bits;
            packed[place >> 6] |= (long) exits[node] << (place & 63);
        }
        return packed;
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
