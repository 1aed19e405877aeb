package dev.flagfall.config.city;

import java.util.List;

/** The zone of each node of a network. Zones are numbered from 0, in the order of their names. */
public final class ZoneTable {
    private final List<String> names;
    private final int[] zoneOfNode;

    /** Takes over the array. */
    public ZoneTable(List<String> names, int[] zoneOfNode) {
        this.names = List.copyOf(names);
        this.zoneOfNode = zoneOfNode;
    }

    /** Each can be part of a key. */
    public List<String> names() {
        return names;
    }

    public int ofNode(int node) {
        return zoneOfNode[node];
    }
}
