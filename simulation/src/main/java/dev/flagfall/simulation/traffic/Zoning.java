package dev.flagfall.simulation.traffic;

import dev.flagfall.config.city.RoadNetwork;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntPriorityQueue;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Splits a network into zones of about as many nodes each, by cutting the longer side again and again. */
public final class Zoning {
    private static final int OUTSIDE = -1;

    private final RoadNetwork network;
    private final boolean connected;
    private final int[] zoneOfNode;

    /** Each node's place in the part that is being cut. */
    private final int[] placeOfNode;

    private int zones;

    private Zoning(RoadNetwork network, boolean connected) {
        this.network = network;
        this.connected = connected;
        zoneOfNode = new int[network.nodes()];
        placeOfNode = new int[network.nodes()];
        Arrays.fill(placeOfNode, OUTSIDE);
    }

    /** The zone of each node. If {@code connected}, cuts bend so that roads, in either direction, hold each zone together. */
    public static int[] split(RoadNetwork network, int zones, boolean connected) {
        Zoning zoning = new Zoning(network, connected);
        zoning.split(IntStream.range(0, network.nodes()).toArray(), zones);
        return zoning.zoneOfNode;
    }

    private void split(int[] nodes, int parts) {
        if (parts == 1) {
            for (int node : nodes) {
                zoneOfNode[node] = zones;
            }
            zones++;
            return;
        }
        IntToDoubleFunction along = extent(nodes, network::x) >= extent(nodes, network::y) ? network::x : network::y;
        IntArrays.mergeSort(nodes, (a, b) -> Double.compare(along.applyAsDouble(a), along.applyAsDouble(b)));
        int before = parts / 2;
        int cut = (int) ((long) nodes.length * before / parts);
        if (connected) {
            cut = bend(nodes, nodes.length - cut);
            int fair = (int) Math.round((double) parts * cut / nodes.length);
            before = Math.max(1, Math.min(parts - 1, fair));
        }
        split(Arrays.copyOfRange(nodes, 0, cut), before);
        split(Arrays.copyOfRange(nodes, cut, nodes.length), parts - before);
    }

    private static double extent(int[] nodes, IntToDoubleFunction coordinate) {
        DoubleSummaryStatistics range =
                Arrays.stream(nodes).mapToDouble(coordinate).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /**
     * Reorders connected nodes into two connected parts, and returns the size of the first. That one grows along the
     * roads from the first node. The second is the largest piece of the rest, when it is nearest to {@code wanted}
     * nodes. Smaller pieces touch only the first part, and join it.
     */
    private int bend(int[] nodes, int wanted) {
        int[] grown = grow(nodes);
        number(grown);
        Pieces pieces = new Pieces(grown);
        int best = grown.length - 1;
        int leastMiss = Integer.MAX_VALUE;
        for (int place = grown.length - 1; place > 0; place--) {
            pieces.add(place);
            int miss = Math.abs(pieces.sizes[pieces.largest] - wanted);
            if (miss < leastMiss) {
                leastMiss = miss;
                best = place;
            }
        }
        Pieces rest = new Pieces(grown);
        for (int place = grown.length - 1; place >= best; place--) {
            rest.add(place);
        }
        IntArrays.mergeSort(nodes, (a, b) -> Boolean.compare(rest.inLargest(a), rest.inLargest(b)));
        Arrays.stream(nodes).forEach(node -> placeOfNode[node] = OUTSIDE);
        return nodes.length - rest.sizes[rest.largest];
    }

    /** The nodes as near to the given order as they can be, if each must touch an earlier one. */
    private int[] grow(int[] nodes) {
        number(nodes);
        IntArrayList grown = new IntArrayList();
        IntPriorityQueue touched = new IntHeapPriorityQueue(new int[] {0});
        placeOfNode[nodes[0]] = OUTSIDE;
        while (!touched.isEmpty()) {
            grown.add(nodes[touched.dequeueInt()]);
            network.forEachNeighbor(grown.topInt(), neighbor -> {
                if (placeOfNode[neighbor] != OUTSIDE) {
                    touched.enqueue(placeOfNode[neighbor]);
                    placeOfNode[neighbor] = OUTSIDE;
                }
            });
        }
        return grown.toIntArray();
    }

    private void number(int[] nodes) {
        for (int place = 0; place < nodes.length; place++) {
            placeOfNode[nodes[place]] = place;
        }
    }

    /** The connected pieces among the last nodes of a list, by union and find. */
    private final class Pieces {
        private final int[] nodes;
        private final int[] parents;
        private final int[] sizes;
        private int largest;

        Pieces(int[] nodes) {
            this.nodes = nodes;
            parents = IntStream.range(0, nodes.length).toArray();
            sizes = new int[nodes.length];
        }

        void add(int place) {
            sizes[place] = 1;
            network.forEachNeighbor(nodes[place], neighbor -> {
                int other = placeOfNode[neighbor] > place ? root(placeOfNode[neighbor]) : place;
                if (other != place) {
                    parents[other] = place;
                    sizes[place] += sizes[other];
                }
            });
            largest = sizes[place] > sizes[largest] ? place : largest;
        }

        boolean inLargest(int node) {
            return root(placeOfNode[node]) == largest;
        }

        private int root(int place) {
            int root = place;
            while (parents[root] != root) {
                parents[root] = parents[parents[root]];
                root = parents[root];
            }
            return root;
        }
    }
}
