package dev.flagfall.config.city;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A network as its file states it, for models of flow on links. Nothing is pruned, nodes need no position, and links
 * keep the file's order and units. A two-way link of the file is two links in a row, which share an id.
 */
public final class LinkNetwork {
    /** What {@link #node} and {@link #centroid} give for an unknown id. */
    public static final int NONE = -1;

    /**
     * A junction or a zone's centroid.
     *
     * @param x meters east of an arbitrary origin, or NaN where the file has no position
     * @param y meters north of it, or NaN
     * @param lon WGS 84 degrees, or NaN where the position or its coordinate system is unknown
     * @param lat likewise
     * @param through false for a node at which a path may only start or end
     */
    public record Node(String id, double x, double y, double lon, double lat, boolean through) {}

    /**
     * A one-way link that takes {@code freeFlowTime * (1 + b * (flow / capacity) ^ power)}. Every number is finite and
     * at least 0.
     *
     * @param id the file's, or else the link's place in the file, counted from 1
     * @param from an index of {@link #nodes}
     * @param capacity of all lanes together, and above 0. Where the file gives none, {@code b} is 0
     * @param freeFlowTime in units of {@link #secondsPerTime}
     * @param length in units of {@link #metresPerLength}
     */
    public record Link(
            String id,
            int from,
            int to,
            double capacity,
            double length,
            double freeFlowTime,
            double b,
            double power,
            double toll) {}

    private final List<Node> nodes;
    private final List<Link> links;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Integer> centroids;
    private final double metresPerLength;
    private final double secondsPerTime;

    /** Takes {@code centroids} as the node of each zone that the file names. */
    public LinkNetwork(
            List<Node> nodes,
            List<Link> links,
            Map<String, Integer> centroids,
            double metresPerLength,
            double secondsPerTime) {
        this.nodes = List.copyOf(nodes);
        this.links = List.copyOf(links);
        this.centroids = Map.copyOf(centroids);
        this.metresPerLength = metresPerLength;
        this.secondsPerTime = secondsPerTime;
        for (int node = 0; node < nodes.size(); node++) {
            numbers.put(nodes.get(node).id(), node);
        }
    }

    /** The same numbers, in another unit of time. */
    public LinkNetwork withSecondsPerTime(double seconds) {
        return new LinkNetwork(nodes, links, centroids, metresPerLength, seconds);
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Link> links() {
        return links;
    }

    /** The index of the node with this id, or {@link #NONE}. */
    public int node(String id) {
        return numbers.getOrDefault(id, NONE);
    }

    /** Where the trips of a zone start and end: its centroid, or else the node with its id, or else {@link #NONE}. */
    public int centroid(String zone) {
        return centroids.getOrDefault(zone, node(zone));
    }

    /** The unit of length: as the file states it or its coordinates show it, and else the format's custom. */
    public double metresPerLength() {
        return metresPerLength;
    }

    /** The unit of time: that of the file's times, or a minute where it has only speeds. */
    public double secondsPerTime() {
        return secondsPerTime;
    }
}
