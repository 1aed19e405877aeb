package dev.flagfall.config.formats.gtfs;

import static dev.flagfall.config.formats.gtfs.FeedTable.BLANK;

import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.Archive;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.Tally;
import dev.flagfall.config.formats.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A GTFS feed in a folder or a zip archive, on all of its dates. */
public final class GtfsFeed {
    /** Keeps the pairs of a trip's stops countable. */
    static final int MOST_HALTS = 1000;

    private static final int ROW_BYTES = 600;
    private static final int STOP_TIME_BYTES = 80;

    /** A value of pickup_type or drop_off_type. */
    private static final int NOT_OFFERED = 1;

    final Path path;
    final Stations stations = new Stations();
    private final Tally tally = new Tally();
    private final Map<String, Integer> rows = new HashMap<>();
    private final Set<String> routes = new HashSet<>();
    private final Map<String, ServiceDays> services = new HashMap<>();
    private final Map<String, FeedTrip> trips = new LinkedHashMap<>();

    private GtfsFeed(Path path) {
        this.path = path;
    }

    /** Whether it holds a file that only a feed would. */
    public static boolean isAt(Path path) {
        return Archive.holdsFiles(path)
                && Archive.find(path, "stop_times\\.(txt|csv)|(stops|agency|calendar)\\.txt")
                        .isPresent();
    }

    /** Throws an {@link InputException} for one that cannot be used. */
    public static GtfsFeed read(Path path) {
        if (!Archive.holdsFiles(path)) {
            String message = Files.exists(path)
                    ? "is not a GTFS feed, which is a folder or a zip archive with stops.txt, trips.txt and more"
                    : "no such file";
            throw new InputException(path.toString(), 0, message);
        }
        GtfsFeed feed = new GtfsFeed(path);
        feed.readAll();
        return feed;
    }

    private void readAll() {
        List<String> missing = Stream.of("stops", "routes", "trips", "stop_times", "calendar|calendar_dates")
                .filter(name -> file(name).isEmpty())
                .map(name -> name.replace("|", ".txt or ") + ".txt")
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(
                    path.toString(), 0, "is not a whole GTFS feed: it has no " + String.join(", no ", missing));
        }
        Function<String, ServiceDays> service = id -> services.computeIfAbsent(id, unused -> new ServiceDays());
        read("stops", stations::readStops, "stop_id", "stop_lat", "stop_lon");
        read("transfers", stations::readTransfers, "from_stop_id", "to_stop_id", "transfer_type");
        read("routes", this::readRoutes, "route_id", "route_type");
        read("calendar", file -> ServiceDays.readWeeks(file, service), "service_id", "monday", "start_date");
        read("calendar_dates", file -> ServiceDays.readExceptions(file, service), "service_id", "date");
        read("trips", this::readTrips, "trip_id", "route_id", "service_id");
        read("stop_times", this::readStopTimes, "trip_id", "stop_id", "stop_sequence");
        read("frequencies", this::readFrequencies, "trip_id", "start_time", "headway_secs");
        trips.values().removeIf(trip -> !trip.complete(stations, tally));
        long idle = services.size()
                - trips.values().stream().map(trip -> trip.days).distinct().count();
        if (idle > 0) {
            tally.note("service in a calendar that has no trip", 0, idle);
        }
        if (next(LocalDate.MIN, 1).isEmpty()) {
            throw new InputException(path.toString(), 0, "has no trip that runs on any date" + tally.drops());
        }
    }

    private Optional<Path> file(String name) {
        return Archive.find(path, "(" + name + ")\\.(txt|csv)");
    }

    /** Feeds often hold an optional file with nothing in it. */
    private void read(String name, Consumer<FeedTable> reader, String... columns) {
        boolean optional = name.matches("transfers|frequencies|calendar.*");
        file(name).filter(found -> !optional || !Archive.isBlank(found)).ifPresent(found -> {
            int bytes = name.equals("stop_times") ? STOP_TIME_BYTES : ROW_BYTES;
            try (FeedTable file = new FeedTable(found, tally, bytes, columns)) {
                reader.accept(file);
                rows.put(name, file.table.rows());
            }
        });
    }

    private void readRoutes(FeedTable file) {
        int id = file.required("route_id");
        while (file.next()) {
            routes.add(file.id(id));
        }
    }

    private void readTrips(FeedTable file) {
        int id = file.required("trip_id");
        int route = file.required("route_id");
        int service = file.required("service_id");
        while (file.next()) {
            ServiceDays days = services.get(file.id(service));
            FeedTrip twin = trips.get(file.id(id));
            if (days == null) {
                file.drop("service in no calendar");
            } else if (!routes.contains(file.id(route))) {
                file.drop("route unknown");
            } else if (twin == null) {
                trips.put(file.id(id), new FeedTrip(file.id(route), days));
            } else if (twin.route.equals(file.id(route)) && twin.days.equals(days)) {
                file.drop("row repeated");
            } else {
                throw file.expected("an id that no other trip has", id);
            }
        }
    }

    private void readStopTimes(FeedTable file) {
        int id = file.required("trip_id");
        int stop = file.required("stop_id");
        int sequence = file.required("stop_sequence");
        int arrival = file.required("arrival_time");
        int departure = file.required("departure_time");
        int along = file.optional("shape_dist_traveled");
        int pickup = file.optional("pickup_type");
        int dropOff = file.optional("drop_off_type");
        while (file.next()) {
            FeedTrip trip = trips.get(file.table.id(id));
            int station = stations.station(file.table.id(stop));
            if (trip == null) {
                file.drop("trip unknown or dropped");
            } else if (station == Stations.UNKNOWN) {
                file.drop("stop unknown or without a position");
            } else if (trip.halts.size() == MOST_HALTS) {
                throw file.expected("a trip of at most " + Wording.count(MOST_HALTS, "stop"), id);
            } else {
                double distance = file.table.number(along);
                if (Double.isNaN(distance) && !file.table.isMissing(along)) {
                    file.note("shape_dist_traveled that is no number", file.table.line());
                }
                int comes = file.time(arrival);
                int goes = file.time(departure);
                trip.line = trip.halts.isEmpty() ? file.table.line() : trip.line;
                trip.halts.add(new FeedTrip.Halt(
                        file.whole(sequence, BLANK, Integer.MAX_VALUE),
                        station,
                        comes == BLANK ? goes : comes,
                        goes == BLANK ? comes : goes,
                        (float) distance,
                        file.whole(pickup, 0, 3) != NOT_OFFERED,
                        file.whole(dropOff, 0, 3) != NOT_OFFERED));
            }
        }
    }

    private void readFrequencies(FeedTable file) {
        int id = file.required("trip_id");
        int start = file.required("start_time");
        int end = file.required("end_time");
        int headway = file.required("headway_secs");
        while (file.next()) {
            FeedTrip trip = trips.get(file.id(id));
            var span =
                    new FeedTrip.Frequency(file.time(start), file.time(end), file.whole(headway, BLANK, FeedTable.DAY));
            if (span.start() == BLANK) {
                throw file.expected("a time such as 07:30:00", start);
            } else if (span.end() < span.start()) {
                throw file.expected("a time after start_time, which past midnight is like 25:10:00", end);
            } else if (span.headway() == 0) {
                throw file.expected("at least 1 second", headway);
            } else if (trip == null) {
                file.drop("trip unknown or dropped");
            } else if (!trip.frequencies.add(span)) {
                file.drop("row repeated");
            }
        }
    }

    List<FeedTrip> trips() {
        return List.copyOf(trips.values());
    }

    /** The nearest date with a trip, from that one on in steps of 1 or -1 days. */
    Optional<LocalDate> next(LocalDate from, int step) {
        return trips.values().stream()
                .map(trip -> trip.days)
                .distinct()
                .flatMap(days -> days.next(from, step).stream())
                .min(step > 0 ? Comparator.<LocalDate>naturalOrder() : Comparator.<LocalDate>reverseOrder());
    }

    public LocalDate firstDate() {
        return next(LocalDate.MIN, 1).orElseThrow();
    }

    public LocalDate lastDate() {
        return next(LocalDate.MAX, -1).orElseThrow();
    }

    /** The rows of its files, under names fit for JSON. */
    public Map<String, Integer> counts() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (String name : List.of("routes", "stops", "trips", "stop_times", "frequencies", "transfers")) {
            counts.put(name.replace("_t", "T"), rows.getOrDefault(name, 0));
        }
        return counts;
    }

    public ImportReport report() {
        StringBuilder summary = new StringBuilder();
        counts().forEach((name, count) -> {
            if (count > 0) {
                String plural = name.replace("T", " t");
                String noun = count > 1 ? plural : plural.replace("ies", "y").replaceFirst("s$", "");
                summary.append(Wording.number(count)).append(' ').append(noun).append(", ");
            }
        });
        return tally.report(summary + "with service from " + firstDate() + " to " + lastDate());
    }
}
