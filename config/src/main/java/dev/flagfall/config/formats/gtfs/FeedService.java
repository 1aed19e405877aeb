package dev.flagfall.config.formats.gtfs;

import static dev.flagfall.config.formats.gtfs.FeedTable.DAY;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TransitNetwork;
import dev.flagfall.config.city.TransitNetwork.Call;
import dev.flagfall.config.city.TransitNetwork.Change;
import dev.flagfall.config.city.TransitNetwork.Line;
import dev.flagfall.config.city.TransitNetwork.Stop;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.NodeIndex;
import dev.flagfall.config.formats.Projection;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.formats.crs.Crs;
import dev.flagfall.config.formats.gtfs.FeedTrip.Halt;
import dev.flagfall.config.scenario.Transit;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a feed runs in one period, placed on a city's roads. Each route is a line. */
public record FeedService(TransitNetwork network, ImportReport report) {
    /** A stop that is further than this from every node lies beyond the roads. */
    static final double SNAP_METRES = 500;

    /** The trips of a route that halt alike, summed. */
    private static final class Pattern {
        final List<Halt> halts;
        final double[] departures;
        final double[] arrivalSum;
        final double[] departureSum;
        double weight;

        Pattern(List<Halt> halts) {
            this.halts = halts;
            departures = new double[halts.size()];
            arrivalSum = new double[halts.size()];
            departureSum = new double[halts.size()];
        }

        /** A trip counts toward the mean times by how much of it falls in the period. */
        void add(FeedTrip trip, double[] leaving) {
            double share = Arrays.stream(leaving).sum();
            int start = trip.halts.get(0).departure();
            for (int i = 0; i < leaving.length; i++) {
                departures[i] += leaving[i];
                arrivalSum[i] += share * (trip.halts.get(i).arrival() - start);
                departureSum[i] += share * (trip.halts.get(i).departure() - start);
            }
            weight += share;
        }
    }

    /** Null where the keys name no feed. Throws an {@link InputException} as {@link GtfsFeed#read} and {@link #of} do. */
    public static @Nullable FeedService read(Transit keys, RoadNetwork roads, Projection projection) {
        return keys.feed() == null
                ? null
                : of(GtfsFeed.read(keys.feed()), keys.from(), keys.period(), roads, projection);
    }

    /**
     * Throws an {@link InputException} if nothing runs then, or nothing stops near the roads.
     *
     * @param from null where the user has not chosen it
     */
    public static FeedService of(
            GtfsFeed feed, @Nullable LocalDateTime from, Duration period, RoadNetwork roads, Projection projection) {
        if (from == null) {
            String example = feed.firstDate() + " 07:00";
            throw refusal(feed, "transit.from", "set a date and time, such as " + example + "; " + covered(feed));
        }
        Int2IntMap numbers = new Int2IntLinkedOpenHashMap();
        List<Line> lines = new ArrayList<>();
        patterns(feed, from, period)
                .forEach((route, patterns) -> lines.add(new Line(
                        route,
                        patterns.values().stream()
                                .map(pattern -> calls(pattern, feed.stations, period, numbers))
                                .toList())));
        if (lines.isEmpty()) {
            throw refusal(feed, "transit.from", noService(feed, from, period));
        }
        List<Stop> stops = stops(feed, numbers.keySet().toIntArray(), roads, projection);
        List<Change> changes = feed.stations.changes().stream()
                .filter(change -> numbers.containsKey(change.from()) && numbers.containsKey(change.to()))
                .map(change -> new Change(numbers.get(change.from()), numbers.get(change.to()), change.seconds()))
                .toList();
        ImportReport whole = feed.report();
        long near = stops.stream()
                .filter(stop -> stop.node() != TransitNetwork.OFF_THE_ROADS)
                .count();
        var running = new ImportReport.Reading(
                span(from, period),
                Wording.count(lines.size(), "route") + " at " + Wording.count(stops.size(), "stop") + ", "
                        + Wording.number(near) + " of them within the roads");
        return new FeedService(
                new TransitNetwork(stops, lines, changes),
                new ImportReport(whole.summary(), List.of(running), whole.entries()));
    }

    /** By route. Earlier service days reach into the period with times past 24:00, and it may reach into the next. */
    private static Map<String, Map<List<Halt>, Pattern>> patterns(GtfsFeed feed, LocalDateTime from, Duration period) {
        Map<String, Map<List<Halt>, Pattern>> routes = new LinkedHashMap<>();
        long start = from.toLocalTime().toSecondOfDay();
        long end = start + period.toSeconds();
        for (FeedTrip trip : feed.trips()) {
            double[] leaving = new double[trip.halts.size()];
            for (long day = -trip.lastSecond() / DAY; day <= end / DAY; day++) {
                if (trip.days.runsOn(from.toLocalDate().plusDays(day))) {
                    for (int i = 0; i < leaving.length - 1; i++) {
                        leaving[i] += trip.departures(i, start - day * DAY, end - day * DAY);
                    }
                }
            }
            if (Arrays.stream(leaving).anyMatch(vehicles -> vehicles > 0)) {
                List<Halt> untimed = trip.halts.stream()
                        .map(halt -> new Halt(0, halt.station(), 0, 0, 0, halt.takesOn(), halt.setsDown()))
                        .toList();
                routes.computeIfAbsent(trip.route, route -> new LinkedHashMap<>())
                        .computeIfAbsent(untimed, Pattern::new)
                        .add(trip, leaving);
            }
        }
        return routes;
    }

    private static List<Call> calls(Pattern pattern, Stations stations, Duration period, Int2IntMap numbers) {
        List<Call> calls = new ArrayList<>();
        double metres = 0;
        for (int i = 0; i < pattern.halts.size(); i++) {
            Halt halt = pattern.halts.get(i);
            metres += i == 0 ? 0 : stations.metres(pattern.halts.get(i - 1).station(), halt.station());
            numbers.putIfAbsent(halt.station(), numbers.size());
            calls.add(new Call(
                    numbers.get(halt.station()),
                    pattern.arrivalSum[i] / pattern.weight,
                    pattern.departureSum[i] / pattern.weight,
                    metres,
                    halt.takesOn() ? pattern.departures[i] / (double) period.toSeconds() : 0,
                    halt.setsDown()));
        }
        return calls;
    }

    private static List<Stop> stops(GtfsFeed feed, int[] stations, RoadNetwork roads, Projection projection) {
        NodeIndex index = new NodeIndex(roads);
        List<Stop> stops = new ArrayList<>();
        for (int station : stations) {
            Stations.Place place = feed.stations.place(station);
            Crs.Point point = projection.fromDegrees(place.lon(), place.lat());
            double x = projection.east(point.x());
            double y = projection.north(point.y());
            if (Double.isNaN(x + y)) {
                throw refusal(
                        feed,
                        "city.network",
                        "a feed needs roads whose place on the earth is known: give a network in degrees, or name its"
                                + " coordinate system in city.format.crs");
            }
            int node = index.nearest(x, y, SNAP_METRES);
            stops.add(
                    node == NodeIndex.NONE
                            ? new Stop(place.id(), x, y, TransitNetwork.OFF_THE_ROADS, 0)
                            : new Stop(place.id(), x, y, node, StrictMath.hypot(x - roads.x(node), y - roads.y(node))));
        }
        if (stops.stream().allMatch(stop -> stop.node() == TransitNetwork.OFF_THE_ROADS)) {
            Stations.Place first = feed.stations.place(stations[0]);
            throw refusal(
                    feed,
                    "transit.feed",
                    String.format(
                            Locale.US,
                            "no stop is within %.0f m of the roads; the first lies at longitude %.2f, latitude %.2f",
                            SNAP_METRES,
                            first.lon(),
                            first.lat()));
        }
        return stops;
    }

    private static String noService(GtfsFeed feed, LocalDateTime from, Duration period) {
        LocalDate date = from.toLocalDate();
        if (feed.next(date, 1).filter(date::equals).isPresent()) {
            return "nothing runs " + span(from, period) + ", though it does at other times that day; " + covered(feed);
        }
        List<String> around = Stream.concat(feed.next(date, -1).stream(), feed.next(date, 1).stream())
                .map(LocalDate::toString)
                .collect(Collectors.toList());
        return "no service on " + date + "; " + covered(feed)
                + (around.size() < 2 ? "" : ", and the nearest dates with service are " + String.join(" and ", around));
    }

    private static String covered(GtfsFeed feed) {
        return "the feed covers " + feed.firstDate() + " to " + feed.lastDate();
    }

    private static String span(LocalDateTime from, Duration period) {
        return "on " + from.toLocalDate() + " from " + from.toLocalTime() + " to "
                + from.plus(period).toLocalTime();
    }

    private static InputException refusal(GtfsFeed feed, String key, String message) {
        return new InputException(List.of(new Problem(feed.path.toString(), 0, key, message)));
    }
}
