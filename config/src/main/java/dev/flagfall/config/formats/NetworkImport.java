package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.formats.NetworkGraph.Place;
import dev.flagfall.config.formats.NetworkGraph.Street;
import dev.flagfall.config.formats.crs.Crs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a file states, with its units worked out, from which each kind of model takes the network that it needs. */
public final class NetworkImport {
    private static final double USUAL_B = 0.15;
    private static final double USUAL_POWER = 4;

    final RawNetwork raw;
    final NetworkGraph graph;
    final NetworkUnits units;

    public NetworkImport(RawNetwork raw) {
        this.raw = raw;
        graph = new NetworkGraph(raw);
        if (graph.streets.isEmpty()) {
            throw tooSmall(raw.tally());
        }
        units = new NetworkUnits(raw, graph);
    }

    public NetworkFormat format() {
        return raw.format;
    }

    /** How many nodes, links and other things the file has, by their plural. */
    public Map<String, Long> counts() {
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put("nodes", (long) raw.nodes.size());
        counts.put("links", (long) raw.links.size());
        counts.putAll(raw.counts);
        return counts;
    }

    public boolean hasPositions() {
        return graph.places.stream().anyMatch(Place::located);
    }

    /** For a market: the largest part in which every node can reach every other. It needs positions. */
    public NetworkFile drivable() {
        if (!hasPositions()) {
            String remedy = raw.format.hasNodeFile()
                    ? "put a table of node, x and y beside it, or name one in city.format.nodes"
                    : "give each node x and y, or lon and lat";
            throw new InputException(
                    raw.path.toString(), 0, "has no positions for its nodes, which a market needs; " + remedy);
        }
        return new DrivablePart(this).file();
    }

    /** For models of flow on links: every sound node and link, in the file's order and units. */
    public LinkFile asWritten() {
        Tally tally = raw.tally().copy();
        List<LinkNetwork.Node> nodes = graph.places.stream().map(this::node).toList();
        List<LinkNetwork.Link> links = new ArrayList<>();
        int kept = 0;
        for (Street street : graph.streets) {
            RawNetwork.Link stated = street.stated();
            if (Double.isNaN(stated.time()) && Double.isNaN(units.metres(street))) {
                tally.drop("link with no time, no length and no positions to measure", stated.line());
                continue;
            }
            noteAssumptions(street, !Double.isNaN(stated.time()), tally);
            if (!(stated.cost().capacity() > 0)) {
                tally.note("link without a capacity, which flow never slows", stated.line());
            }
            links.add(link(street, street.from(), street.to()));
            if (stated.twoWay()) {
                links.add(link(street, street.to(), street.from()));
            }
            kept++;
        }
        if (links.isEmpty()) {
            throw new InputException(raw.path.toString(), 0, "has no usable link" + tally.drops());
        }
        LinkNetwork network =
                new LinkNetwork(nodes, links, graph.centroids(), units.length.metres(), units.time.seconds());
        return new LinkFile(network, counts(), report(tally, nodes.size(), kept));
    }

    private LinkNetwork.Node node(Place place) {
        Projection plane = units.projection;
        Crs.Point degrees = plane.toDegrees(place.x(), place.y());
        return new LinkNetwork.Node(
                place.stated().id(),
                plane.east(place.x()),
                plane.north(place.y()),
                degrees.x(),
                degrees.y(),
                !place.stated().centroid());
    }

    private LinkNetwork.Link link(Street street, int from, int to) {
        RawNetwork.Link stated = street.stated();
        RawNetwork.Cost cost = stated.cost();
        boolean limited = cost.capacity() > 0;
        return new LinkNetwork.Link(
                stated.id().isEmpty() ? Integer.toString(street.number()) : stated.id(),
                from,
                to,
                limited ? cost.capacity() : 1,
                orElse(stated.length(), orElse(units.metres(street) / units.length.metres(), 0)),
                orElse(stated.time(), units.drivingSeconds(street) / units.time.seconds()),
                limited ? orElse(cost.b(), USUAL_B) : 0,
                orElse(cost.power(), USUAL_POWER),
                orElse(cost.toll(), 0));
    }

    private static double orElse(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }

    void noteAssumptions(Street street, boolean timed, Tally tally) {
        RawNetwork.Link link = street.stated();
        if (Double.isNaN(link.length())) {
            boolean measured = !Double.isNaN(units.metres(street));
            tally.note(
                    "link without a length, " + (measured ? "measured as a straight line" : "taken as 0"), link.line());
        }
        if (!timed && !(link.speed() > 0)) {
            tally.note("link without a time or speed, driven at " + NetworkUnits.DEFAULT_KMH + " km/h", link.line());
        }
    }

    ImportReport report(Tally tally, int nodes, int links) {
        return tally.report(size() + ", " + Wording.number(nodes) + " and " + Wording.number(links) + " kept");
    }

    InputException tooSmall(Tally tally) {
        return new InputException(
                raw.path.toString(), 0, "has " + size() + ", but no 2 nodes that can reach each other" + tally.drops());
    }

    private String size() {
        return Wording.count(raw.counts.getOrDefault("nodes", (long) raw.nodes.size()), "node") + " and "
                + Wording.count(raw.counts.getOrDefault("links", (long) raw.links.size()), "link");
    }
}
