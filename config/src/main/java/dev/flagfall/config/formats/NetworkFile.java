package dev.flagfall.config.formats;

import dev.flagfall.config.city.RoadNetwork;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import java.util.Map;

/** A market's road network read from a file, with an account of what was left out. */
public final class NetworkFile {
    /** What {@link #node} and {@link #endOfLink} give for an id that is unknown or was left out. */
    public static final int NONE = NetworkGraph.NONE;

    /**
     * What else the file's ids stand for.
     *
     * @param connectors the nodes that each centroid is joined to
     * @param zones the id of each zone's centroid
     * @param linkEnds the id of the node at which each link ends
     */
    record Names(Map<String, List<Integer>> connectors, Map<String, String> zones, Map<String, String> linkEnds) {}

    private final RoadNetwork network;
    private final Projection projection;
    private final Map<String, Long> counts;
    private final Names names;
    private final ImportReport report;
    private final Object2IntMap<String> numbers;

    NetworkFile(
            RoadNetwork network, Projection projection, Map<String, Long> counts, Names names, ImportReport report) {
        this.network = network;
        this.projection = projection;
        this.counts = counts;
        this.names = names;
        this.report = report;
        numbers = new Object2IntOpenHashMap<>(network.nodes());
        for (int node = 0; node < network.nodes(); node++) {
            numbers.put(network.id(node), node);
        }
    }

    /** The largest strongly connected part, in planar metres. */
    public RoadNetwork network() {
        return network;
    }

    /** As {@link NetworkImport#counts}. */
    public Map<String, Long> counts() {
        return counts;
    }

    public long nodesInFile() {
        return counts.getOrDefault("nodes", 0L);
    }

    /** A link of an undirected file counts once here, and twice in {@link #network}. */
    public long linksInFile() {
        return counts.getOrDefault("links", 0L);
    }

    public ImportReport report() {
        return report;
    }

    /** From the file's coordinates to those of {@link #network}. */
    public Projection projection() {
        return projection;
    }

    /** The node with this id in the file, or {@link #NONE}. */
    public int node(String id) {
        return numbers.getOrDefault(id, NONE);
    }

    /** The node at which a link of a MATSim network ends, or {@link #NONE}. */
    public int endOfLink(String id) {
        return node(names.linkEnds().getOrDefault(id, ""));
    }

    /** Where trips at a node start and end: there, or for a centroid, wherever its connectors lead. It may be empty. */
    public List<Integer> nodesAt(String id) {
        return node(id) == NONE ? names.connectors().getOrDefault(id, List.of()) : List.of(node(id));
    }

    /** Whether the file names zones or centroids of its own. */
    public boolean hasZones() {
        return !names.zones().isEmpty() || !names.connectors().isEmpty();
    }

    /** As {@link #nodesAt} the zone's centroid, or else the node with its id. */
    public List<Integer> nodesOfZone(String zone) {
        return nodesAt(names.zones().getOrDefault(zone, zone));
    }
}
