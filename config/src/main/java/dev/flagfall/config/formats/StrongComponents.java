package dev.flagfall.config.formats;

import dev.flagfall.config.city.RoadNetwork;
import java.util.Arrays;
import java.util.BitSet;

/** Kosaraju's search for nodes that all reach one another. Its stacks are arrays, as a road can be very long. */
final class StrongComponents {
    private StrongComponents() {}

    /** The nodes of the largest component. Of equal ones, it is the one with the lowest node. */
    static BitSet largest(RoadNetwork network) {
        int[] component = label(network, finishingOrder(network));
        int[] size = new int[component.length];
        for (int label : component) {
            size[label]++;
        }
        int best = component[0];
        for (int label : component) {
            best = size[label] > size[best] ? label : best;
        }
        BitSet nodes = new BitSet();
        for (int node = 0; node < component.length; node++) {
            nodes.set(node, component[node] == best);
        }
        return nodes;
    }

    private static int[] finishingOrder(RoadNetwork network) {
        int[] order = new int[network.nodes()];
        int[] stack = new int[order.length];
        int[] linksTried = new int[order.length];
        boolean[] seen = new boolean[order.length];
        int finished = 0;
        for (int root = 0; root < order.length; root++) {
            int depth = 0;
            if (!seen[root]) {
                seen[root] = true;
                stack[depth++] = root;
            }
            while (depth > 0) {
                int node = stack[depth - 1];
                int link = network.firstOut(node) + linksTried[node]++;
                if (link == network.firstOut(node + 1)) {
                    order[finished++] = stack[--depth];
                } else if (!seen[network.to(link)]) {
                    seen[network.to(link)] = true;
                    stack[depth++] = network.to(link);
                }
            }
        }
        return order;
    }

    /** Names each component after its last node to finish, from which links lead backwards to just its members. */
    private static int[] label(RoadNetwork network, int[] order) {
        int[] component = new int[order.length];
        Arrays.fill(component, -1);
        int[] stack = new int[order.length];
        for (int i = order.length - 1; i >= 0; i--) {
            int root = order[i];
            int depth = 0;
            if (component[root] < 0) {
                component[root] = root;
                stack[depth++] = root;
            }
            while (depth > 0) {
                int node = stack[--depth];
                for (int in = network.firstIn(node); in < network.firstIn(node + 1); in++) {
                    int before = network.from(network.inLink(in));
                    if (component[before] < 0) {
                        component[before] = root;
                        stack[depth++] = before;
                    }
                }
            }
        }
        return component;
    }
}
