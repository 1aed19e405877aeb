package dev.flagfall.simulation.routing;

/** A binary heap of nodes by real-valued costs, which may fall while a node waits. */
final class NodeHeap {
    private final double[] costs;

    /** From index 1. */
    private final int[] nodes;

    /** By node: where it is in the heap, or 0. */
    private final int[] places;

    private int size;

    /** Reads the costs, by node, as they change. */
    NodeHeap(double[] costs) {
        this.costs = costs;
        nodes = new int[costs.length + 1];
        places = new int[costs.length];
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Adds the node, or moves it up after its cost fell. */
    void lower(int node) {
        int place = places[node] == 0 ? ++size : places[node];
        double cost = costs[node];
        for (; place > 1 && costs[nodes[place / 2]] > cost; place /= 2) {
            put(nodes[place / 2], place);
        }
        put(node, place);
    }

    /** Removes the cheapest node. */
    int take() {
        int first = nodes[1];
        int last = nodes[size--];
        double cost = costs[last];
        int place = 1;
        for (int child = 2; child <= size; child = 2 * place) {
            if (child < size && costs[nodes[child + 1]] < costs[nodes[child]]) {
                child++;
            }
            if (costs[nodes[child]] >= cost) {
                break;
            }
            put(nodes[child], place);
            place = child;
        }
        put(last, place);
        places[first] = 0;
        return first;
    }

    private void put(int node, int place) {
        nodes[place] = node;
        places[node] = place;
    }
}
