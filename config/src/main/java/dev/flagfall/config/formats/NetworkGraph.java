package dev.flagfall.config.formats;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The nodes of a file that have an id of their own, and the sound links between them. */
final class NetworkGraph {
    static final int NONE = -1;

    private static final double FURTHEST_COORDINATE = 1e9;

    /** A node with the pair of coordinates that is used. Both are NaN where it has none. */
    record Place(RawNetwork.Node stated, double x, double y) {
        boolean located() {
            return !Double.isNaN(x);
        }
    }

    /** A link between two places, with its position in the file, counted from 1. */
    record Street(int from, int to, int number, RawNetwork.Link stated) {}

    final List<Place> places = new ArrayList<>();
    final List<Street> streets = new ArrayList<>();

    /** Whether the coordinates are those that the file calls longitude and latitude. */
    final boolean byLonLat;

    private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();
    private final Tally tally;

    NetworkGraph(RawNetwork raw) {
        tally = raw.tally();
        numbers.defaultReturnValue(NONE);
        // A projected OSMnx graph keeps its degrees too, and those are what trip records have.
        long withLonLat = raw.nodes.stream()
                .filter(node -> Double.isFinite(node.lon() + node.lat()))
                .count();
        long withXy = raw.nodes.stream()
                .filter(node -> Double.isFinite(node.x() + node.y()))
                .count();
        byLonLat = withLonLat > 0 && withLonLat >= withXy;
        raw.nodes.forEach(this::addPlace);
        for (int i = 0; i < raw.links.size(); i++) {
            addStreet(raw.links.get(i), i + 1);
        }
    }

    private void addPlace(RawNetwork.Node node) {
        double x = byLonLat ? node.lon() : node.x();
        double y = byLonLat ? node.lat() : node.y();
        boolean located = Math.abs(x) + Math.abs(y) < FURTHEST_COORDINATE;
        if (node.id().isEmpty()) {
            tally.drop("node without an id", node.line());
        } else if (numbers.putIfAbsent(node.id(), places.size()) != NONE) {
            tally.drop("node with the id of an earlier one", node.line(), node.id());
        } else {
            places.add(located ? new Place(node, x, y) : new Place(node, Double.NaN, Double.NaN));
        }
    }

    private void addStreet(RawNetwork.Link link, int number) {
        int from = numbers.getInt(link.source());
        int to = numbers.getInt(link.target());
        RawNetwork.Cost cost = link.cost();
        if (from == NONE || to == NONE) {
            String id = from == NONE ? link.source() : link.target();
            tally.drop("link whose source or target is not a known node", link.line(), id);
        } else if (from == to) {
            tally.drop("link from a node to itself", link.line());
        } else if (isAbsurd(link.length()) || isAbsurd(link.time()) || (!(link.time() > 0) && isAbsurd(link.speed()))) {
            tally.drop("link with a negative or unreadable length, time or speed", link.line());
        } else if (isAbsurd(cost.capacity()) || isAbsurd(cost.b()) || isAbsurd(cost.power()) || isAbsurd(cost.toll())) {
            tally.drop("link with a negative or unreadable capacity, BPR parameter or toll", link.line());
        } else {
            streets.add(new Street(from, to, number, link));
        }
    }

    /**
     * The place at which each zone's trips start: its centroid, or else its first node. Where most zones have a node
     * of their own number, those nodes are the centroids.
     */
    Map<String, Integer> centroids() {
        Map<String, Integer> centroids = new HashMap<>();
        int namesakes = 0;
        for (int place = places.size() - 1; place >= 0; place--) {
            RawNetwork.Node node = places.get(place).stated();
            if (!node.zone().isEmpty()) {
                centroids.put(node.zone(), place);
                namesakes += node.zone().equals(node.id()) ? 1 : 0;
            }
        }
        if (namesakes * 2 > centroids.size()) {
            centroids.replaceAll((zone, first) -> numbers.getOrDefault(zone, (int) first));
        }
        for (int place = places.size() - 1; place >= 0; place--) {
            RawNetwork.Node node = places.get(place).stated();
            if (node.centroid() && !node.zone().isEmpty()) {
                centroids.put(node.zone(), place);
            }
        }
        return centroids;
    }

    /** In the plane's units, or NaN where an end has no position. */
    double straightLine(Street street, Projection plane) {
        Place from = places.get(street.from());
        Place to = places.get(street.to());
        double east = plane.east(to.x()) - plane.east(from.x());
        double north = plane.north(to.y()) - plane.north(from.y());
        return Math.sqrt(east * east + north * north);
    }

    /** Exchanges each place's coordinates. */
    void swapAxes() {
        places.replaceAll(place -> new Place(place.stated(), /* x= */ place.y(), /* y= */ place.x()));
    }

    /** Of the values that are numbers, or NaN. */
    static double median(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    private static boolean isAbsurd(double value) {
        return value < 0 || Double.isInfinite(value);
    }
}
