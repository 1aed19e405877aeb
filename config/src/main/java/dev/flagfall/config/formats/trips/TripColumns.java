package dev.flagfall.config.formats.trips;

import static dev.flagfall.config.formats.TripField.ANY_LAT;
import static dev.flagfall.config.formats.TripField.ANY_LON;
import static dev.flagfall.config.formats.TripField.DROPOFF_DATE;
import static dev.flagfall.config.formats.TripField.DROPOFF_ID;
import static dev.flagfall.config.formats.TripField.DROPOFF_LAT;
import static dev.flagfall.config.formats.TripField.DROPOFF_LON;
import static dev.flagfall.config.formats.TripField.DROPOFF_NODE;
import static dev.flagfall.config.formats.TripField.DROPOFF_TIME;
import static dev.flagfall.config.formats.TripField.DROPOFF_ZONE;
import static dev.flagfall.config.formats.TripField.DURATION;
import static dev.flagfall.config.formats.TripField.PICKUP_DATE;
import static dev.flagfall.config.formats.TripField.PICKUP_ID;
import static dev.flagfall.config.formats.TripField.PICKUP_LAT;
import static dev.flagfall.config.formats.TripField.PICKUP_LON;
import static dev.flagfall.config.formats.TripField.PICKUP_NODE;
import static dev.flagfall.config.formats.TripField.PICKUP_TIME;
import static dev.flagfall.config.formats.TripField.PICKUP_ZONE;

import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.Header;
import dev.flagfall.config.formats.Table;
import dev.flagfall.config.formats.Tally;
import dev.flagfall.config.formats.TripField;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.scenario.TripMapping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which column of a table of trips holds what: as the user mapped it, and otherwise by its name. */
final class TripColumns {
    /** The fields that can place one end of a trip. */
    record Side(String name, TripField lon, TripField lat, TripField node, TripField zone, TripField id) {
        static final Side PICKUP = new Side("pickup", PICKUP_LON, PICKUP_LAT, PICKUP_NODE, PICKUP_ZONE, PICKUP_ID);
        static final Side DROPOFF =
                new Side("drop-off", DROPOFF_LON, DROPOFF_LAT, DROPOFF_NODE, DROPOFF_ZONE, DROPOFF_ID);

        List<TripField> fields() {
            return List.of(lon, lat, node, zone, id);
        }
    }

    private final Path path;
    private final Header header;
    private final Map<TripField, String> mapped;
    private final Map<TripField, Integer> columns = new EnumMap<>(TripField.class);
    private final Set<TripField> repeated = EnumSet.noneOf(TripField.class);
    private boolean endsByPosition;

    /** Throws an {@link InputException} that says what is missing, unless trips can be read. */
    TripColumns(Path path, TripMapping mapping, boolean hasPolygons) {
        this.path = path;
        mapped = byField(mapping);
        header = Table.headerOf(path, knownNames(mapped));
        mapped.forEach((field, name) -> columns.put(field, mappedColumn(field, name)));
        Set<Integer> taken = Set.copyOf(columns.values());
        for (TripField field : TripField.values()) {
            List<Integer> found = field.columnsIn(header).stream()
                    .filter(column -> !taken.contains(column))
                    .toList();
            if (!found.isEmpty() && columns.putIfAbsent(field, found.get(0)) == null && found.size() > 1) {
                repeated.add(field);
            }
        }
        pairUp(ANY_LON, PICKUP_LON, DROPOFF_LON);
        pairUp(ANY_LAT, PICKUP_LAT, DROPOFF_LAT);
        dateAsTime(PICKUP_DATE, PICKUP_TIME);
        dateAsTime(DROPOFF_DATE, DROPOFF_TIME);
        if (column(DURATION) == column(PICKUP_TIME)) {
            columns.remove(DURATION);
        }
        chooseEnds(hasPolygons);
    }

    private static Map<TripField, String> byField(TripMapping mapping) {
        Map<TripField, String> names = new EnumMap<>(TripField.class);
        List<@Nullable String> given = Arrays.asList(
                mapping.pickupTime(),
                mapping.pickupDate(),
                mapping.dropoffTime(),
                mapping.dropoffDate(),
                mapping.pickupLon(),
                mapping.pickupLat(),
                mapping.dropoffLon(),
                mapping.dropoffLat(),
                mapping.pickupNode(),
                mapping.dropoffNode(),
                mapping.pickupZone(),
                mapping.dropoffZone(),
                mapping.duration(),
                mapping.distance(),
                mapping.fare());
        // The fields are declared in this order.
        for (int i = 0; i < given.size(); i++) {
            String name = given.get(i);
            if (name != null) {
                names.put(TripField.values()[i], name);
            }
        }
        return names;
    }

    /** The key that maps a field, such as demand.columns.pickupTime. */
    static String key(TripField field) {
        String[] words = field.name().split("_", -1);
        String rest = words.length == 1
                ? ""
                : words[1].charAt(0) + words[1].substring(1).toLowerCase(Locale.ROOT);
        return "demand.columns." + words[0].toLowerCase(Locale.ROOT) + rest;
    }

    /** Whether the table can be one of trips, and not, say, the names of their zones. */
    static boolean hasPickupTime(Path path, TripMapping mapping) {
        Header header = Table.headerOf(path, knownNames(byField(mapping)));
        String name = mapping.pickupTime();
        return name == null
                ? TripField.recognizedIn(header) + byField(mapping).size() >= 3
                        && !(PICKUP_TIME.columnsIn(header).isEmpty()
                                && PICKUP_DATE.columnsIn(header).isEmpty())
                : isNumber(name) || !named(header, name).isEmpty();
    }

    private static ToIntFunction<Header> knownNames(Map<TripField, String> mapped) {
        return candidate -> TripField.recognizedIn(candidate)
                + (int) mapped.values().stream()
                        .filter(name ->
                                !isNumber(name) && !named(candidate, name).isEmpty())
                        .count();
    }

    private static boolean isNumber(String name) {
        return name.matches("\\d{1,4}");
    }

    private static List<Integer> named(Header header, String name) {
        List<Integer> exact = IntStream.range(0, header.width())
                .filter(column -> header.names().get(column).equals(name))
                .boxed()
                .toList();
        String letters = Header.letters(name);
        return !exact.isEmpty() || letters.isEmpty() ? exact : header.all(List.of(Pattern.compile(letters)));
    }

    private int mappedColumn(TripField field, String name) {
        List<Integer> found = named(header, name);
        if (isNumber(name) && Integer.parseInt(name) >= 1 && Integer.parseInt(name) <= header.width()) {
            return Integer.parseInt(name) - 1;
        } else if (found.size() == 1) {
            return found.get(0);
        }
        String fault = found.isEmpty()
                ? ", but no column has that name or number; " + header.describe()
                : ", which several columns are named; give the number of one, counted from 1";
        throw refusal(key(field) + " is " + Wording.quote(name) + fault);
    }

    private void pairUp(TripField any, TripField pickup, TripField dropoff) {
        List<Integer> unnamed = any.columnsIn(header);
        columns.remove(any);
        if (unnamed.size() == 2 && !has(dropoff) && !mapped.containsKey(pickup)) {
            columns.put(pickup, unnamed.get(0));
            columns.put(dropoff, unnamed.get(1));
            endsByPosition = true;
        } else if (unnamed.size() == 1 && has(dropoff)) {
            columns.putIfAbsent(pickup, unnamed.get(0));
        }
    }

    /** A column named for the date often holds the time as well. */
    private void dateAsTime(TripField date, TripField time) {
        if (has(date) && !has(time)) {
            columns.put(time, column(date));
            columns.remove(date);
        }
    }

    /** Leaves each end one way of being placed. */
    private void chooseEnds(boolean hasPolygons) {
        List<String> missing = new ArrayList<>();
        for (Side side : List.of(Side.PICKUP, Side.DROPOFF)) {
            List<TripField> chosen = placing(side, hasPolygons);
            side.fields().stream().filter(field -> !chosen.contains(field)).forEach(columns::remove);
            chosen.stream().filter(field -> !has(field)).map(TripColumns::key).forEach(missing::add);
        }
        boolean noDestination = Side.DROPOFF.fields().stream().noneMatch(this::has);
        if (noDestination && has(PICKUP_TIME)) {
            throw refusal(
                    "has no destinations: no column is named like dropoff_longitude, DOLocationID or end_node. If one holds them, set "
                            + key(DROPOFF_LON) + " and dropoffLat, dropoffZone or dropoffNode; " + header.describe());
        }
        if (noDestination && Side.PICKUP.fields().stream().noneMatch(this::has)) {
            throw refusal(
                    "is a table, but no column is named like a trip's time or ends. If it holds trips, map them with "
                            + key(PICKUP_TIME) + " and the keys beside it; " + header.describe());
        }
        if (!has(PICKUP_TIME)) {
            missing.add(key(PICKUP_TIME));
        }
        if (!missing.isEmpty()) {
            throw refusal("some columns of trip records are not recognized; give their names or numbers as "
                    + String.join(", ", missing) + "; " + header.describe());
        }
        for (TripField field : repeated) {
            if (has(field) && (field == PICKUP_TIME || field.name().matches(".*_(LON|LAT|NODE|ZONE)"))) {
                throw refusal("another column means the same as " + Wording.quote(name(field)) + "; " + key(field)
                        + " decides between them");
            }
        }
    }

    /** What the user mapped, or else the most exact: coordinates, then nodes, then zones. */
    private List<TripField> placing(Side side, boolean hasPolygons) {
        List<TripField> point = List.of(side.lon(), side.lat());
        boolean hasPoint = has(side.lon()) && has(side.lat());
        for (TripField field : side.fields()) {
            if (mapped.containsKey(field)) {
                return point.contains(field) ? point : List.of(field);
            }
        }
        // A zone's polygon says more than its centroid does.
        boolean coarse = hasPoint && Header.letters(name(side.lon())).contains("centroid");
        if (hasPoint && !(coarse && hasPolygons && has(side.zone()))) {
            return point;
        }
        return Stream.of(side.node(), side.zone(), side.id())
                .filter(this::has)
                .findFirst()
                .map(List::of)
                .orElse(point);
    }

    Table open(Tally tally) {
        return Table.open(path, tally, knownNames(mapped));
    }

    Header header() {
        return header;
    }

    boolean has(TripField field) {
        return columns.containsKey(field);
    }

    int column(TripField field) {
        return columns.getOrDefault(field, Header.ABSENT);
    }

    String name(TripField field) {
        return header.name(column(field));
    }

    /** Whether the field's name, with any unit in brackets, ends like that. */
    boolean endsWith(TripField field, String regex) {
        return has(field) && Header.letters(name(field)).matches(".*(" + regex + ")");
    }

    int unused() {
        return header.width() - Set.copyOf(columns.values()).size();
    }

    /** Whether the coordinates' names repeat, so that only their order tells the pickup from the drop-off. */
    boolean endsByPosition() {
        return endsByPosition && has(PICKUP_LON);
    }

    InputException refusal(String message) {
        return new InputException(path.toString(), header.line(), message);
    }
}
