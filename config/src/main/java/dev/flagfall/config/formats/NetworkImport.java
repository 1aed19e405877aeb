package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.RoadNetwork;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Makes a drivable network of what a file states: sound nodes and links that all reach one another. */
final class NetworkImport {
    private static final int DEFAULT_KMH = 30;
    private static final double LONGEST_SECONDS = 86_400;
    private static final double LONGEST_METRES = 10_000_000;
    private static final double FURTHEST_COORDINATE = 1e9;

    /** Half a degree is some 50 km, too long for a typical street. Half a metre is too short. */
    private static final double LONGEST_TYPICAL_DEGREES = 0.5;

    private static final Pattern GEOGRAPHIC_CRS = Pattern.compile("(?i)epsg:+4326\\b|crs84|longlat|latlong");

    private record Place(String id, double x, double y, int line) {}

    private record Street(int from, int to, RawNetwork.Link stated) {}

    private final Path path;
    private final RawNetwork raw;
    private final boolean byLonLat;
    private final boolean twoWay;
    private final Tally tally = new Tally();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Place> places = new ArrayList<>();
    private final List<Street> streets = new ArrayList<>();
    private final Projection projection;

    NetworkImport(Path path, RawNetwork raw) {
        this.path = path;
        this.raw = raw;
        // A projected OSMnx graph keeps its degrees too, and those are what trip records have.
        long withLonLat = raw.nodes().stream()
                .filter(node -> Double.isFinite(node.lon() + node.lat()))
                .count();
        long withXy = raw.nodes().stream()
                .filter(node -> Double.isFinite(node.x() + node.y()))
                .count();
        byLonLat = withLonLat > 0 && withLonLat >= withXy;
        twoWay = !Boolean.TRUE.equals(raw.directed());
        raw.nodes().forEach(this::addPlace);
        raw.links().forEach(this::addStreet);
        if (streets.isEmpty()) {
            throw tooSmall();
        }
        projection = projection();
    }

    NetworkFile finish() {
        checkLengthUnit();
        List<Street> sound = streets.stream().filter(this::keepIfSound).toList();
        BitSet connected = StrongComponents.largest(build(sound, everyPlace()));
        for (int place = connected.nextClearBit(0); place < places.size(); place = connected.nextClearBit(place + 1)) {
            tally.drop(
                    "node outside the largest connected part", places.get(place).line());
        }
        List<Street> kept =
                sound.stream().filter(street -> keepIfInside(street, connected)).toList();
        if (connected.cardinality() < 2) {
            throw tooSmall();
        }
        kept.forEach(this::noteAssumptions);
        if (raw.directed() == null) {
            tally.note("link read as two-way, because the file does not say \"directed\": true", 0, kept.size());
        }
        String summary = size(raw.nodes().size(), raw.links().size()) + ", " + Wording.number(connected.cardinality())
                + " and " + Wording.number(kept.size()) + " kept";
        return new NetworkFile(
                build(kept, connected),
                projection,
                raw.nodes().size(),
                raw.links().size(),
                tally.report(summary));
    }

    private void addPlace(RawNetwork.Node node) {
        double x = byLonLat ? node.lon() : node.x();
        double y = byLonLat ? node.lat() : node.y();
        boolean located =
                byLonLat ? Projection.Geographic.inRange(x, y) : Math.abs(x) + Math.abs(y) < FURTHEST_COORDINATE;
        if (node.id().isEmpty()) {
            tally.drop("node without an id", node.line());
        } else if (!located) {
            tally.drop("node without usable coordinates (x and y, or lon and lat)", node.line(), node.id());
        } else if (numbers.putIfAbsent(node.id(), places.size()) != null) {
            tally.drop("node with the id of an earlier one", node.line(), node.id());
        } else {
            places.add(new Place(node.id(), x, y, node.line()));
        }
    }

    private void addStreet(RawNetwork.Link link) {
        Integer from = numbers.get(link.source());
        Integer to = numbers.get(link.target());
        if (from == null || to == null) {
            String id = from == null ? link.source() : link.target();
            tally.drop("link whose source or target is not a known node", link.line(), id);
        } else if (from.equals(to)) {
            tally.drop("link from a node to itself", link.line());
        } else {
            streets.add(new Street(from, to, link));
        }
    }

    private Projection projection() {
        Projection planar = new Projection.Planar();
        double x = median(places.stream().mapToDouble(Place::x));
        double y = median(places.stream().mapToDouble(Place::y));
        double span = median(streets.stream().mapToDouble(street -> straightLine(street, planar)));
        boolean declared = byLonLat || GEOGRAPHIC_CRS.matcher(raw.crs()).find();
        if (Projection.Geographic.inRange(x, y)) {
            return declared || span < LONGEST_TYPICAL_DEGREES ? Projection.Geographic.around(x, y) : planar;
        }
        if (Projection.Geographic.inRange(/* lon= */ y, /* lat= */ x) && span < LONGEST_TYPICAL_DEGREES) {
            throw new InputException(path.toString(), 0, "x and y look swapped: x must be the longitude");
        }
        return planar;
    }

    /** Most streets are nearly straight, so a typical stated length is close to the distance between its ends. */
    private void checkLengthUnit() {
        double ratio = median(streets.stream()
                .mapToDouble(street -> street.stated().metres() / straightLine(street, projection))
                .filter(each -> each > 0 && Double.isFinite(each)));
        String finding = String.format(Locale.US, "typically %.2g times the distance between the ends", ratio);
        if (ratio < 0.01) {
            throw new InputException(
                    path.toString(), 0, "link lengths are " + finding + "; \"length\" must be in meters");
        }
        if (ratio < 0.8 || ratio > 2) {
            tally.note("link length " + finding + "; lengths or coordinates may not be in meters", 0, streets.size());
        }
    }

    private boolean keepIfSound(Street street) {
        RawNetwork.Link link = street.stated();
        if (isAbsurd(link.metres()) || isAbsurd(link.seconds()) || (!isTimed(street) && isAbsurd(link.kmh()))) {
            tally.drop("link with a negative or unreadable length, time or speed", link.line());
            return false;
        }
        if (seconds(street) > LONGEST_SECONDS || metres(street) > LONGEST_METRES) {
            tally.drop("link longer than a day or 10,000 km", link.line());
            return false;
        }
        return true;
    }

    private boolean keepIfInside(Street street, BitSet connected) {
        boolean inside = connected.get(street.from()) && connected.get(street.to());
        if (!inside) {
            tally.drop(
                    "link outside the largest connected part", street.stated().line());
        }
        return inside;
    }

    private void noteAssumptions(Street street) {
        RawNetwork.Link link = street.stated();
        if (Double.isNaN(link.metres())) {
            tally.note("link without a length, measured as a straight line", link.line());
        }
        if (!isTimed(street) && !(link.kmh() > 0)) {
            tally.note("link without a time or speed, driven at " + DEFAULT_KMH + " km/h", link.line());
        }
    }

    private RoadNetwork build(List<Street> links, BitSet nodes) {
        RoadNetwork.Builder network = new RoadNetwork.Builder();
        int[] number = new int[places.size()];
        for (int i = nodes.nextSetBit(0); i >= 0; i = nodes.nextSetBit(i + 1)) {
            Place place = places.get(i);
            number[i] = network.node(place.id(), projection.east(place.x()), projection.north(place.y()));
        }
        for (Street street : links) {
            double lanes = street.stated().lanes() > 1 ? street.stated().lanes() : 1;
            network.link(number[street.from()], number[street.to()], metres(street), seconds(street), lanes);
            if (twoWay) {
                network.link(number[street.to()], number[street.from()], metres(street), seconds(street), lanes);
            }
        }
        return network.build();
    }

    private BitSet everyPlace() {
        BitSet all = new BitSet();
        all.set(0, places.size());
        return all;
    }

    private double metres(Street street) {
        double stated = street.stated().metres();
        return Double.isNaN(stated) ? straightLine(street, projection) : stated;
    }

    private double seconds(Street street) {
        RawNetwork.Link link = street.stated();
        return isTimed(street) ? link.seconds() : 3.6 * metres(street) / (link.kmh() > 0 ? link.kmh() : DEFAULT_KMH);
    }

    /** A time of 0 is believed only of a link without length. */
    private boolean isTimed(Street street) {
        return street.stated().seconds() > 0 || (street.stated().seconds() == 0 && metres(street) == 0);
    }

    private double straightLine(Street street, Projection plane) {
        Place from = places.get(street.from());
        Place to = places.get(street.to());
        double east = plane.east(to.x()) - plane.east(from.x());
        double north = plane.north(to.y()) - plane.north(from.y());
        return Math.sqrt(east * east + north * north);
    }

    private InputException tooSmall() {
        String size = size(raw.nodes().size(), raw.links().size());
        return new InputException(
                path.toString(), 0, "has " + size + ", but no 2 nodes that can reach each other" + tally.drops());
    }

    private static String size(int nodes, int links) {
        return Wording.count(nodes, "node") + " and " + Wording.count(links, "link");
    }

    private static boolean isAbsurd(double value) {
        return value < 0 || Double.isInfinite(value);
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
