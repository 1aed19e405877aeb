package dev.flagfall.config.formats.trips;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.formats.Header;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.NodeIndex;
import dev.flagfall.config.formats.Tally;
import dev.flagfall.config.formats.TripField;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.formats.crs.Crs;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the ends of trips are placed on: the network and the zone polygons, either of which may be absent. */
final class Places {
    static final String UNKNOWN_NODE = "node is not in the network, or on a part that was left out";
    static final String UNKNOWN_LINK = "link is not in the network, or on a part that was left out";
    static final String NO_POLYGON = "zone has no polygon";
    static final String ZONE_OUTSIDE = "zone lies outside the network";

    private final @Nullable Snapper snapper;
    private final @Nullable ZonePolygons polygons;
    private final Map<String, List<Integer>> nodesByZone = new HashMap<>();
    private final int[] nodesByX;
    private boolean anyZones;

    Places(@Nullable Snapper snapper, @Nullable ZonePolygons polygons) {
        this.snapper = snapper;
        this.polygons = polygons;
        nodesByX = IntStream.range(
                        0,
                        snapper == null || polygons == null
                                ? 0
                                : snapper.file().network().nodes())
                .toArray();
        if (snapper != null) {
            RoadNetwork roads = snapper.file().network();
            IntArrays.quickSort(nodesByX, (a, b) -> Double.compare(roads.x(a), roads.x(b)));
        }
    }

    @Nullable
    Snapper snapper() {
        return snapper;
    }

    boolean hasPolygons() {
        return polygons != null;
    }

    /** The reader of that end, which also tells the tally how its columns are understood. */
    End end(TripColumns columns, TripColumns.Side side, Tally tally) {
        if (columns.has(side.lon())) {
            boolean named = Header.letters(columns.name(side.lon())).matches(".*(lon|lng).*");
            String doubt = named ? "" : " (" + TripColumns.key(side.lon()) + " decides)";
            tally.understood(
                    columns.name(side.lon()), side.name() + (named ? " longitude" : " x or longitude") + doubt);
            tally.understood(columns.name(side.lat()), side.name() + (named ? " latitude" : " y or latitude"));
            return new PointEnd(columns.column(side.lon()), columns.column(side.lat()), snapper, tally);
        }
        TripField field = columns.has(side.node()) ? side.node() : columns.has(side.zone()) ? side.zone() : side.id();
        boolean zone = field == side.zone() || (field == side.id() && hasPolygons());
        if (zone && polygons == null && snapper != null && !snapper.file().hasZones()) {
            throw columns.refusal("places are zone ids (" + Wording.quote(columns.name(field))
                    + "); give their polygons with --zones, or if they are ids of nodes, set "
                    + TripColumns.key(side.node()));
        }
        anyZones |= zone;
        String needs = zone && polygons == null && snapper == null ? ", whose polygon a run needs (--zones)" : "";
        tally.understood(columns.name(field), side.name() + (zone ? " zone" : " node") + needs);
        String missing = "no " + side.name() + (zone ? " zone" : " node");
        return new IdEnd(columns.column(field), missing, zone ? this::zone : this::node, tally);
    }

    void describePolygons(Tally tally) {
        if (polygons != null && anyZones) {
            ImportReport report = polygons.report();
            tally.understood("Zone polygons", report.summary());
            report.readings().forEach(reading -> tally.understood(reading.name(), reading.meaning()));
        } else if (polygons != null) {
            tally.understood("Zone polygons", "not needed, as no trip is placed by a zone's id");
        }
    }

    IdEnd.Spot node(String id) {
        return snapper == null
                ? IdEnd.Spot.UNCHECKED
                : new IdEnd.Spot(snapper.file().nodesAt(id), UNKNOWN_NODE);
    }

    IdEnd.Spot zone(String id) {
        if (polygons == null) {
            return snapper == null
                    ? IdEnd.Spot.UNCHECKED
                    : new IdEnd.Spot(snapper.file().nodesOfZone(id), "zone is not one of the network's");
        }
        List<List<double[]>> shapes = polygons.shapes(id);
        if (shapes.isEmpty()) {
            return new IdEnd.Spot(List.of(), NO_POLYGON);
        }
        return snapper == null
                ? IdEnd.Spot.UNCHECKED
                : new IdEnd.Spot(
                        nodesByZone.computeIfAbsent(ZonePolygons.canonical(id), unused -> nodesIn(shapes)),
                        ZONE_OUTSIDE);
    }

    /** A zone too small to hold a node takes the nearest one to its middle. */
    private List<Integer> nodesIn(List<List<double[]>> shapes) {
        Snapper plane = Objects.requireNonNull(snapper);
        Crs crs = Objects.requireNonNull(polygons).crs();
        RoadNetwork roads = plane.file().network();
        Set<Integer> inside = new TreeSet<>();
        Set<Integer> near = new TreeSet<>();
        for (List<double[]> rings : shapes) {
            Area area = new Area(rings, (x, y) -> plane.onPlane(x, y, crs));
            for (int i = firstFrom(roads, area.west());
                    i < nodesByX.length && roads.x(nodesByX[i]) <= area.east();
                    i++) {
                if (area.contains(roads.x(nodesByX[i]), roads.y(nodesByX[i]))) {
                    inside.add(nodesByX[i]);
                }
            }
            near.add(plane.nearest(area.middle()));
        }
        near.remove(NodeIndex.NONE);
        return List.copyOf(inside.isEmpty() ? near : inside);
    }

    private int firstFrom(RoadNetwork roads, double x) {
        int low = 0;
        int high = nodesByX.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (roads.x(nodesByX[middle]) < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Why no trip could be placed, if that is what the tally shows. Otherwise it is empty. */
    String mismatch(Tally tally) {
        if (tally.has(NO_POLYGON) && !tally.has(ZONE_OUTSIDE)) {
            return "\n  The trips' zone ids are not those of the polygons; demand.format.zoneId names the attribute that holds them.";
        } else if (snapper != null && (tally.has(snapper.tooFar()) || tally.has(ZONE_OUTSIDE))) {
            return "\n  The trips and the network do not overlap. " + snapper.whereabouts();
        } else if (snapper != null && tally.has(UNKNOWN_NODE)) {
            return "\n  The trips and the network do not overlap: its nodes have ids such as "
                    + Wording.quote(snapper.file().network().id(0)) + ". Ids of zones need --zones.";
        }
        return tally.has(UNKNOWN_LINK)
                ? "\n  The plans and the network do not overlap: their links have other ids."
                : "";
    }
}
