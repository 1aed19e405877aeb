package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.RoadNetwork;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;

/**
 * A copy of a network in which nodes that are near each other have near numbers. A file's order can be anything, and a
 * search in a large network mostly waits for memory.
 */
final class LocalOrder {
    final RoadNetwork network;
    final long[] costs;

    /** By the original's node: its number here. */
    final int[] nodeOf;

    /** By link here: its number in the original. */
    final int[] originalLink;

    LocalOrder(RoadNetwork original, long[] originalCosts) {
        int[] order = IntStream.range(0, original.nodes()).toArray();
        halve(original, order, 0, order.length, true);
        RoadNetwork.Builder copy = new RoadNetwork.Builder();
        nodeOf = new int[order.length];
        for (int node : order) {
            nodeOf[node] = copy.node("", original.x(node), original.y(node));
        }
        originalLink = IntStream.of(order)
                .flatMap(node -> IntStream.range(original.firstOut(node), original.firstOut(node + 1)))
                .toArray();
        for (int link : originalLink) {
            copy.link(nodeOf[original.from(link)], nodeOf[original.to(link)], 0, 0);
        }
        network = copy.build();
        costs = IntStream.of(originalLink)
                .mapToLong(link -> originalCosts[link])
                .toArray();
    }

    /** By x and y in turn, down to patches that fill a cache line. */
    private static void halve(RoadNetwork network, int[] order, int from, int to, boolean byX) {
        if (to - from > 16) {
            IntArrays.mergeSort(
                    order,
                    from,
                    to,
                    (a, b) -> byX
                            ? Double.compare(network.x(a), network.x(b))
                            : Double.compare(network.y(a), network.y(b)));
            int middle = (from + to) >>> 1;
            halve(network, order, from, middle, !byX);
            halve(network, order, middle, to, !byX);
        }
    }
}
