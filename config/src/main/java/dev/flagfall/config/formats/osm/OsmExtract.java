package dev.flagfall.config.formats.osm;

import dev.flagfall.config.formats.HeapLimit;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.Projection;
import dev.flagfall.config.formats.Tally;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The roads of an OpenStreetMap file. It is read once for the ways and again for their nodes, so its objects may come
 * in any order, and all that is not a road costs no memory.
 */
final class OsmExtract implements OsmObjects {
    /** A node on a road. */
    static final class Point {
        final long id;
        double lon = Double.NaN;
        double lat = Double.NaN;
        int line;
        int visits;
        boolean barrier;

        Point(long id) {
            this.id = id;
        }

        boolean located() {
            return Projection.Geographic.inRange(lon, lat);
        }
    }

    /** A way that cars may use in at least one direction. */
    record Road(
            long id, List<Point> points, CarRules.@Nullable Side forward, CarRules.@Nullable Side backward, int line) {}

    final List<Road> roads = new ArrayList<>();
    long nodes;
    long ways;
    long highways;
    long relations;
    long restrictions;

    private final Path path;
    private final Tally tally;
    private final HeapLimit limit = HeapLimit.of(150, "points on roads");
    private final Long2ObjectMap<Point> points = new Long2ObjectOpenHashMap<>();
    private final LongSet roadIds = new LongOpenHashSet();
    private final List<Point> positionsOfWay = new ArrayList<>();
    private long visits;
    private boolean firstPass = true;

    OsmExtract(Path path, NetworkFormat format, Tally tally) {
        this.path = path;
        this.tally = tally;
        scan(format);
        firstPass = false;
        if (!roads.isEmpty()) {
            scan(format);
        }
    }

    private void scan(NetworkFormat format) {
        if (format == NetworkFormat.OSM_PBF) {
            OsmPbf.scan(path, this);
        } else {
            OsmXml.scan(path, this);
        }
    }

    @Override
    public boolean wantsNode(long id) {
        nodes += firstPass ? 1 : 0;
        return !firstPass && points.containsKey(id);
    }

    @Override
    public void node(long id, double lon, double lat, Map<String, String> tags, int line) {
        Point point = points.get(id);
        point.lon = lon;
        point.lat = lat;
        point.line = line;
        point.barrier |= !tags.isEmpty() && new CarRules(tags).isBarrier();
    }

    @Override
    public boolean wantsWays() {
        return firstPass;
    }

    @Override
    public void position(long id, double lon, double lat) {
        Point point = new Point(id);
        point.lon = lon;
        point.lat = lat;
        positionsOfWay.add(point);
    }

    @Override
    public void way(long id, long[] nodeIds, Map<String, String> tags, int line) {
        ways++;
        if (tags.containsKey("highway")) {
            highways++;
            highway(id, nodeIds, tags, line);
        }
        positionsOfWay.clear();
    }

    private void highway(long id, long[] nodeIds, Map<String, String> tags, int line) {
        CarRules rules = new CarRules(tags);
        Optional<RoadClass> road = RoadClass.of(tags.getOrDefault("highway", ""));
        if (road.isEmpty() || !rules.isStreet()) {
            tally.drop("way that is not a street for cars, such as a path or a driveway", line);
            return;
        }
        CarRules.Side forward = rules.side(road.get(), true);
        CarRules.Side backward = rules.side(road.get(), false);
        if (forward == null && backward == null) {
            tally.drop("way that is private, closed to cars or reversible", line);
        } else if (!roadIds.add(id)) {
            tally.drop("way with the id of an earlier one", line);
        } else {
            visits += nodeIds.length + 1;
            limit.check(path, visits);
            positionsOfWay.forEach(point -> points.putIfAbsent(point.id, point));
            roads.add(new Road(id, visit(nodeIds), forward, backward, line));
        }
    }

    private List<Point> visit(long[] nodeIds) {
        List<Point> along = new ArrayList<>(nodeIds.length);
        for (int i = 0; i < nodeIds.length; i++) {
            if (i == 0 || nodeIds[i] != nodeIds[i - 1]) {
                Point point = points.computeIfAbsent(nodeIds[i], (long id) -> new Point(id));
                point.visits++;
                along.add(point);
            }
        }
        return along;
    }

    @Override
    public void relation(Map<String, String> tags) {
        relations++;
        restrictions += tags.getOrDefault("type", "").startsWith("restriction") ? 1 : 0;
    }
}
