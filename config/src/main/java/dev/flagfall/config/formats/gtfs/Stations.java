package dev.flagfall.config.formats.gtfs;

import dev.flagfall.config.city.TransitNetwork.Change;
import dev.flagfall.config.formats.Projection.Geographic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stops of a feed, each of which stands for its parent station if it has one, and the changes between them. */
final class Stations {
    static final int UNKNOWN = -1;

    /** A boarding area's parent is a platform, whose parent is a station. */
    private static final int LEVELS = 2;

    private static final int TIMED = 2;
    private static final int IMPOSSIBLE = 3;

    /** Its degrees are NaN where it has none. */
    record Place(String id, double lon, double lat, String parent) {}

    private final List<Place> places = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<List<Integer>, Change> changes = new LinkedHashMap<>();
    private int[] stationOf = new int[0];

    void readStops(FeedTable file) {
        int id = file.required("stop_id");
        int lat = file.required("stop_lat");
        int lon = file.required("stop_lon");
        int parent = file.optional("parent_station");
        while (file.next()) {
            String above = file.table.isMissing(parent) ? "" : file.table.id(parent);
            Place place = new Place(file.id(id), degrees(file, lon, 180), degrees(file, lat, 90), above);
            Integer earlier = numbers.putIfAbsent(place.id, places.size());
            if (earlier == null) {
                places.add(place);
            } else if (places.get(earlier).equals(place)) {
                file.drop("row repeated");
            } else {
                throw file.expected("an id that no other stop has", id);
            }
        }
        stationOf = IntStream.range(0, places.size()).map(this::topmost).toArray();
        for (int stop = 0; stop < places.size(); stop++) {
            if (stationOf[stop] == stop && !places.get(stop).parent.isEmpty()) {
                file.note("parent_station unknown or without a position", 0);
            }
        }
    }

    private static double degrees(FeedTable file, int column, int most) {
        double degrees = file.table.coordinate(column);
        if (!(Math.abs(degrees) <= most) && !file.table.isMissing(column)) {
            throw file.expected("degrees from -" + most + " to " + most, column);
        }
        return degrees;
    }

    private int topmost(int stop) {
        int station = stop;
        for (int level = 0; level < LEVELS; level++) {
            int parent = numbers.getOrDefault(places.get(station).parent, station);
            station = isPlaced(parent) ? parent : station;
        }
        return isPlaced(station) ? station : UNKNOWN;
    }

    private boolean isPlaced(int stop) {
        return !Double.isNaN(places.get(stop).lon + places.get(stop).lat);
    }

    /** Where several rows are about the platforms of the same stations, the quickest stands for all. */
    void readTransfers(FeedTable file) {
        int from = file.optional("from_stop_id");
        int to = file.optional("to_stop_id");
        int type = file.required("transfer_type");
        int least = file.optional("min_transfer_time");
        int[] narrowing = Stream.of("from_route_id", "to_route_id", "from_trip_id", "to_trip_id")
                .mapToInt(file::optional)
                .toArray();
        while (file.next()) {
            int kind = file.whole(type, 0, 5);
            int start = station(file.table.id(from));
            int end = station(file.table.id(to));
            if (kind > IMPOSSIBLE || !IntStream.of(narrowing).allMatch(file.table::isMissing)) {
                file.drop("rule for particular routes or trips");
            } else if (start == UNKNOWN || end == UNKNOWN) {
                file.drop("stop unknown or without a position");
            } else if (kind == IMPOSSIBLE
                    && !(place(start).id.equals(file.id(from)) && place(end).id.equals(file.id(to)))) {
                file.drop("ban on particular platforms");
            } else {
                double seconds = kind == TIMED ? file.whole(least, 0, FeedTable.DAY) : 0;
                changes.merge(
                        List.of(start, end),
                        new Change(start, end, kind == IMPOSSIBLE ? Double.POSITIVE_INFINITY : seconds),
                        (one, other) -> one.seconds() <= other.seconds() ? one : other);
            }
        }
    }

    /** The number of the stop's station, or {@link #UNKNOWN}. */
    int station(String stopId) {
        Integer stop = numbers.get(stopId);
        return stop == null ? UNKNOWN : stationOf[stop];
    }

    Place place(int station) {
        return places.get(station);
    }

    List<Change> changes() {
        return List.copyOf(changes.values());
    }

    /** In a straight line. */
    double metres(int from, int to) {
        return Geographic.metresBetween(place(from).lon, place(from).lat, place(to).lon, place(to).lat);
    }
}
