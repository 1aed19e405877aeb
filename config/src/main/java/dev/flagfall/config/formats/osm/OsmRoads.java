package dev.flagfall.config.formats.osm;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.Axes;
import dev.flagfall.config.city.LengthUnit;
import dev.flagfall.config.city.SpeedUnit;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.Projection;
import dev.flagfall.config.formats.RawNetwork;
import dev.flagfall.config.formats.RawNetwork.Basis;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.formats.osm.OsmExtract.Point;
import dev.flagfall.config.formats.osm.OsmExtract.Road;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts the ways of an extract into links between junctions. The points in between only give a link its length. */
public final class OsmRoads {
    private final RawNetwork raw;
    private final Long2ObjectMap<String> junctions = new Long2ObjectOpenHashMap<>();
    private int linksOfWay;

    private OsmRoads(RawNetwork raw) {
        this.raw = raw;
    }

    public static RawNetwork read(Path path, NetworkFormat format) {
        RawNetwork raw = new RawNetwork(path, format);
        raw.unit(LengthUnit.M, Basis.MEASURED);
        raw.unit(SpeedUnit.KMH, Basis.MEASURED);
        raw.axes(Axes.LON_LAT, Basis.MEASURED);
        OsmExtract extract = new OsmExtract(path, format, raw.tally());
        String size = Wording.count(extract.nodes, "node") + ", " + Wording.count(extract.ways, "way") + " ("
                + Wording.number(extract.highways) + " tagged highway) and "
                + Wording.count(extract.relations, "relation");
        OsmRoads roads = new OsmRoads(raw);
        // The order of a file's objects must not change a result.
        extract.roads.stream().sorted(Comparator.comparingLong(Road::id)).forEach(roads::add);
        if (raw.links().isEmpty()) {
            throw new InputException(
                    path.toString(),
                    0,
                    "has " + size + ", but no road for cars" + raw.tally().drops());
        }
        raw.count("nodes", extract.nodes);
        raw.count("ways", extract.ways);
        raw.count("highways", extract.highways);
        raw.count("relations", extract.relations);
        raw.explain("Objects", size);
        raw.explain(
                "Links",
                "the roads for cars between " + Wording.count(raw.nodes().size(), "junction")
                        + " and ends, in each direction");
        if (extract.restrictions > 0) {
            raw.explain("Turn restrictions", Wording.number(extract.restrictions) + ", which are not honored");
        }
        return raw;
    }

    /** A road breaks off at a barrier, and where the extract's edge has cut its nodes away. */
    private void add(Road road) {
        linksOfWay = 0;
        List<Point> points = road.points();
        int start = 0;
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            if (!point.located() || point.barrier) {
                piece(road, points.subList(start, i));
                start = i + 1;
            } else if (point.visits > 1 || i == points.size() - 1) {
                piece(road, points.subList(start, i + 1));
                start = i;
            }
        }
        if (points.stream().anyMatch(point -> point.barrier)) {
            raw.tally().note("way cut at a barrier", road.line());
        }
        if (!points.stream().allMatch(Point::located)) {
            if (linksOfWay == 0) {
                raw.tally().drop("way whose nodes are not in the file", road.line());
            } else {
                raw.tally().note("way cut where its nodes are not in the file", road.line());
            }
        }
        CarRules.Side side = road.forward() != null ? road.forward() : road.backward();
        if (linksOfWay > 0 && side != null && !side.posted()) {
            raw.tally().note("way without a speed limit, driven at that of its class", road.line());
        }
    }

    private void piece(Road road, List<Point> points) {
        if (points.size() < 2) {
            return;
        }
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        if (first.id == last.id) {
            // A loop needs a second node to be a link.
            piece(road, points.subList(0, points.size() / 2 + 1));
            piece(road, points.subList(points.size() / 2, points.size()));
            return;
        }
        double metres = 0;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            metres += Projection.Geographic.metresBetween(from.lon, from.lat, to.lon, to.lat);
        }
        link(road, road.forward(), first, last, metres);
        link(road, road.backward(), last, first, metres);
    }

    private void link(Road road, CarRules.@Nullable Side side, Point from, Point to, double metres) {
        if (side != null) {
            String id = road.id() + "-" + ++linksOfWay;
            RawNetwork.Cost cost = RawNetwork.Cost.of(side.capacity(), side.lanes());
            raw.add(new RawNetwork.Link(
                    id, junction(from), junction(to), false, metres, Double.NaN, side.kmh(), cost, road.line()));
        }
    }

    private String junction(Point point) {
        return junctions.computeIfAbsent(point.id, (long number) -> {
            String id = Long.toString(number);
            raw.add(new RawNetwork.Node(id, Double.NaN, Double.NaN, point.lon, point.lat, "", false, point.line));
            return id;
        });
    }
}
