package dev.flagfall.config.city;

import java.util.List;

/**
 * Trips in one period between origins and destinations, which go by the ids of their file.
 *
 * @param pairs each pair once, in the file's order, and only those with trips. Some may stay within their zone
 * @param byNode whether the file says that its ids are nodes, and not zones
 */
public record OdTable(List<Pair> pairs, boolean byNode) {
    /**
     * The trips from one place to another.
     *
     * @param trips above 0, and not always whole
     */
    public record Pair(String origin, String destination, double trips) {}

    public OdTable {
        pairs = List.copyOf(pairs);
    }

    public double total() {
        return pairs.stream().mapToDouble(Pair::trips).sum();
    }

    /** The node at which an origin or destination of this table lies, or {@link LinkNetwork#NONE}. */
    public int node(String id, LinkNetwork network) {
        return byNode ? network.node(id) : network.centroid(id);
    }
}
