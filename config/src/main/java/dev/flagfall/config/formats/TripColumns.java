package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The header of a table of trips: where it is, how its cells are separated, and which column holds what. */
final class TripColumns {
    private static final List<TripField> COORDINATES =
            List.of(TripField.PICKUP_X, TripField.PICKUP_Y, TripField.DROPOFF_X, TripField.DROPOFF_Y);

    private final Header header;
    private final Map<TripField, Integer> columns = new EnumMap<>(TripField.class);
    private final List<TripField> repeated = new ArrayList<>();
    private boolean endsByPosition;

    private TripColumns(Header header) {
        this.header = header;
        for (TripField field : TripField.values()) {
            List<Integer> found = field.columnsIn(header);
            if (!found.isEmpty()) {
                columns.put(field, found.get(0));
            }
            if (found.size() > 1 && (COORDINATES.contains(field) || field == TripField.PICKUP_TIME)) {
                repeated.add(field);
            }
        }
        pairUp(TripField.ANY_X.columnsIn(header), TripField.PICKUP_X, TripField.DROPOFF_X);
        pairUp(TripField.ANY_Y.columnsIn(header), TripField.PICKUP_Y, TripField.DROPOFF_Y);
        dateAsTime(TripField.PICKUP_DATE, TripField.PICKUP_TIME);
        dateAsTime(TripField.DROPOFF_DATE, TripField.DROPOFF_TIME);
    }

    /** Throws an {@link InputException} that says what is missing, unless trips can be read. */
    static TripColumns of(Path path, Header header) {
        TripColumns best = new TripColumns(header);
        if (!best.isComplete()) {
            throw new InputException(path.toString(), header.line(), best.shortfall());
        }
        if (!best.repeated.isEmpty()) {
            String name = header.name(best.column(best.repeated.get(0)));
            throw new InputException(
                    path.toString(),
                    header.line(),
                    "another column means the same as " + Wording.quote(name) + "; rename or remove one of them");
        }
        return best;
    }

    static int recognized(Header header) {
        return new TripColumns(header).columns.size();
    }

    static boolean appearIn(Path path) {
        return recognized(Table.headerOf(path, TripColumns::recognized)) >= 3;
    }

    private void pairUp(List<Integer> unnamed, TripField pickup, TripField dropoff) {
        if (unnamed.size() == 2 && !has(dropoff)) {
            columns.put(pickup, unnamed.get(0));
            columns.put(dropoff, unnamed.get(1));
            endsByPosition = true;
        } else if (unnamed.size() == 1 && has(dropoff)) {
            columns.putIfAbsent(pickup, unnamed.get(0));
        }
    }

    /** A column named for the date often holds the time as well. */
    private void dateAsTime(TripField date, TripField time) {
        Integer column = columns.get(date);
        if (column != null && !has(time)) {
            columns.remove(date);
            columns.put(time, column);
        }
    }

    private boolean isComplete() {
        return columns.keySet().containsAll(COORDINATES) && has(TripField.PICKUP_TIME);
    }

    private String shortfall() {
        if (has(TripField.ZONE) && COORDINATES.stream().noneMatch(this::has)) {
            return "places are given as ids (" + Wording.quote(header.name(column(TripField.ZONE)))
                    + "), but coordinates are needed: a latitude and longitude for the pickup and the drop-off";
        }
        StringJoiner missing = new StringJoiner(", ");
        List<String> names = List.of("pickup_longitude", "pickup_latitude", "dropoff_longitude", "dropoff_latitude");
        for (int i = 0; i < names.size(); i++) {
            if (!has(COORDINATES.get(i))) {
                missing.add(names.get(i));
            }
        }
        if (!has(TripField.PICKUP_TIME)) {
            missing.add("pickup_datetime");
        }
        return "no column is named like " + missing + "; the header seems to be "
                + Wording.quote(String.join(",", header.names()));
    }

    boolean has(TripField field) {
        return columns.containsKey(field);
    }

    int column(TripField field) {
        return columns.getOrDefault(field, Header.ABSENT);
    }

    String cell(Table row, TripField field) {
        return row.text(column(field));
    }

    /** Whether the coordinates' names repeat, so that only their order tells the pickup from the drop-off. */
    boolean endsByPosition() {
        return endsByPosition;
    }
}
