package dev.flagfall.config.formats.od;

import static dev.flagfall.config.formats.NetworkColumn.DESTINATION;
import static dev.flagfall.config.formats.NetworkColumn.FROM;
import static dev.flagfall.config.formats.NetworkColumn.ORIGIN;
import static dev.flagfall.config.formats.NetworkColumn.TO;
import static dev.flagfall.config.formats.NetworkColumn.VOLUME;

import dev.flagfall.config.formats.NetworkColumn;
import dev.flagfall.config.formats.NetworkColumns;
import dev.flagfall.config.formats.NumberStyle;
import dev.flagfall.config.formats.Sheet;
import java.util.List;
import java.util.regex.Pattern;

/** Origin-destination tables with a row for each pair, or for each origin. */
final class OdSheets {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?|sum|all");

    private OdSheets() {}

    static void readPairs(Sheet sheet, OdPairs pairs) {
        NetworkColumns columns = sheet.header().isPresent()
                ? sheet.columns()
                : NetworkColumns.byPosition(List.of(ORIGIN, DESTINATION, VOLUME));
        NetworkColumn from = columns.has(ORIGIN, DESTINATION) ? ORIGIN : FROM;
        NetworkColumn to = from == ORIGIN ? DESTINATION : TO;
        pairs.byNode = columns.name(from).contains("node");
        pairs.tally.understood("Columns", columns.describe(from, to, VOLUME));
        sheet.forEach(columns, pairs.tally, row -> {
            double trips = row.number(VOLUME);
            // Only in a matrix does a blank stand for none.
            pairs.add(row.id(from), row.id(to), Double.isNaN(trips) ? Double.POSITIVE_INFINITY : trips, row.line());
        });
    }

    /** The totals that a pivot table puts around a matrix are left out. */
    static void readMatrix(Sheet sheet, OdPairs pairs) {
        List<String> zones =
                sheet.header().names().stream().map(NumberStyle.POINT::id).toList();
        List<Boolean> isZone = zones.stream()
                .map(zone -> !zone.isEmpty() && !TOTAL.matcher(zone).matches())
                .toList();
        sheet.forEach(sheet.columns(), pairs.tally, row -> {
            String origin = row.id(0);
            if (TOTAL.matcher(origin).matches()) {
                return;
            }
            for (int column = 1; column < zones.size(); column++) {
                if (isZone.get(column)) {
                    pairs.add(origin, zones.get(column), row.number(column), row.line());
                }
            }
        });
    }
}
