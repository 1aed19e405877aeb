package dev.flagfall.simulation.routing;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/** The queue of a shortest-path search: least cost first, then least node. Both are packed in one {@code long}. */
final class Frontier {
    private static final int NODE_BITS = 24;

    private final LongHeapPriorityQueue heap = new LongHeapPriorityQueue(64);
    private long cost;

    void add(int node, long cost) {
        heap.enqueue(cost << NODE_BITS | node);
    }

    boolean isEmpty() {
        return heap.isEmpty();
    }

    /** Removes the first node. */
    int take() {
        long entry = heap.dequeueLong();
        cost = entry >>> NODE_BITS;
        return (int) (entry & ((1 << NODE_BITS) - 1));
    }

    /** The cost of the node last taken. */
    long cost() {
        return cost;
    }
}
