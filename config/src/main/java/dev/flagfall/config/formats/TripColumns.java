package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The header of a table of trips: where it is, how its cells are separated, and which column holds what. */
final class TripColumns {

    private static final int MOST_COLUMNS = 2000;
    private static final List<TripField> COORDINATES =
            List.of(TripField.PICKUP_X, TripField.PICKUP_Y, TripField.DROPOFF_X, TripField.DROPOFF_Y);

    private final char separator;
    private final CsvRows.Row header;
    private final int width;
    private final Map<TripField, Integer> columns = new EnumMap<>(TripField.class);
    private final List<TripField> repeated = new ArrayList<>();
    private boolean endsByPosition;

    private TripColumns(char separator, CsvRows.Row header) {
        this.separator = separator;
        this.header = header;
        width = CsvRows.lastFilled(header.cells()) + 1;
        List<TripField.Title> titles = header.cells().stream()
                .limit(MOST_COLUMNS)
                .map(TripField.Title::of)
                .toList();
        for (TripField field : TripField.values()) {
            List<Integer> found = field.columnsIn(titles);
            if (!found.isEmpty()) {
                columns.put(field, found.get(0));
            }
            if (found.size() > 1 && (COORDINATES.contains(field) || field == TripField.PICKUP_TIME)) {
                repeated.add(field);
            }
        }
        pairUp(TripField.ANY_X.columnsIn(titles), TripField.PICKUP_X, TripField.DROPOFF_X);
        pairUp(TripField.ANY_Y.columnsIn(titles), TripField.PICKUP_Y, TripField.DROPOFF_Y);
        dateAsTime(TripField.PICKUP_DATE, TripField.PICKUP_TIME);
        dateAsTime(TripField.DROPOFF_DATE, TripField.DROPOFF_TIME);
    }

    /** Throws an {@link InputException} that says what is missing, unless trips can be read. */
    static TripColumns find(Path path) {
        TripColumns best = likeliest(path);
        if (best == null) {
            throw new InputException(path.toString(), 0, "has no header row");
        }
        if (!best.isComplete()) {
            throw new InputException(path.toString(), best.header.line(), best.shortfall());
        }
        if (!best.repeated.isEmpty()) {
            String name = best.cell(best.header, best.repeated.get(0));
            throw new InputException(
                    path.toString(),
                    best.header.line(),
                    "another column means the same as " + Wording.quote(name) + "; rename or remove one of them");
        }
        return best;
    }

    static boolean appearIn(Path path) {
        TripColumns best = likeliest(path);
        return best != null && best.columns.size() >= 3;
    }

    private static @Nullable TripColumns likeliest(Path path) {
        TripColumns best = null;
        for (char separator : CsvRows.SEPARATORS) {
            try (CsvRows rows = new CsvRows(path, separator)) {
                for (int i = 0; i <= CsvRows.MOST_TITLE_ROWS; i++) {
                    CsvRows.Row row = rows.next();
                    if (row == null) {
                        break;
                    }
                    TripColumns candidate = new TripColumns(separator, row);
                    if (candidate.isComplete()) {
                        return candidate;
                    }
                    best = best == null || candidate.columns.size() > best.columns.size() ? candidate : best;
                }
            }
        }
        return best;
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
            return "places are given as ids (" + Wording.quote(cell(header, TripField.ZONE))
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
        return "no column is named like " + missing + "; the header seems to be " + Wording.quote(header.text());
    }

    /** The rows below the header. */
    CsvRows open(Path path) {
        CsvRows rows = new CsvRows(path, separator);
        CsvRows.Row row = rows.next();
        while (row != null && row.line() < header.line()) {
            row = rows.next();
        }
        return rows;
    }

    /** Whether the row has a cell for each name. Filled cells beyond those mean that its columns have shifted. */
    boolean fits(CsvRows.Row row) {
        return row.cells().size() >= width
                && CsvRows.lastFilled(row.cells()) < header.cells().size();
    }

    boolean has(TripField field) {
        return columns.containsKey(field);
    }

    /** Empty where the table has no such column. */
    String cell(CsvRows.Row row, TripField field) {
        Integer column = columns.get(field);
        return column == null ? "" : row.cells().get(column);
    }

    /** Whether the coordinates' names repeat, so that only their order tells the pickup from the drop-off. */
    boolean endsByPosition() {
        return endsByPosition;
    }
}
