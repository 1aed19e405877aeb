package dev.flagfall.simulation.dispatch;

import java.util.Arrays;

/** A queue of list positions at each node, linked through arrays. */
final class NodeQueues {
    static final int EMPTY = -1;

    private final int[] heads;
    private final int[] behind;

    NodeQueues(int nodes, int items) {
        heads = new int[nodes];
        behind = new int[items];
        Arrays.fill(heads, EMPTY);
    }

    void pushFront(int node, int item) {
        behind[item] = heads[node];
        heads[node] = item;
    }

    boolean isAnyAt(int node) {
        return heads[node] != EMPTY;
    }

    int first(int node) {
        return heads[node];
    }

    int behind(int item) {
        return behind[item];
    }

    /** The first item at that node that is not taken, or {@link #EMPTY}. */
    int first(int node, boolean[] taken) {
        int head = heads[node];
        while (head != EMPTY && taken[head]) {
            head = behind[head];
            heads[node] = head;
        }
        return head;
    }
}
