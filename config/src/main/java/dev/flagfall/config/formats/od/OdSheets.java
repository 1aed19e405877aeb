package dev.flagfall.config.formats.od;

import static dev.flagfall.config.formats.NetworkColumn.DESTINATION;
import static dev.flagfall.config.formats.NetworkColumn.FROM;
import static dev.flagfall.config.formats.NetworkColumn.ORIGIN;
import static dev.flagfall.config.formats.NetworkColumn.TO;
import static dev.flagfall.config.formats.NetworkColumn.VOLUME;

import dev.flagfall.config.formats.Header;
import dev.flagfall.config.formats.NetworkColumn;
import dev.flagfall.config.formats.NumberStyle;
import dev.flagfall.config.formats.Sheet;
import java.util.List;
import java.util.regex.Pattern;

/** Origin-destination tables in delimited text: a row for each pair, or a matrix. */
final class OdSheets {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?|sum|all");

    private OdSheets() {}

    static void readPairs(Sheet sheet, OdPairs pairs) {
        Header header = sheet.hasTitles() ? sheet.header() : Header.byPosition(List.of(ORIGIN, DESTINATION, VOLUME));
        NetworkColumn from = header.has(ORIGIN, DESTINATION) ? ORIGIN : FROM;
        NetworkColumn to = from == ORIGIN ? DESTINATION : TO;
        NumberStyle style = sheet.style();
        pairs.byNode = header.name(from).contains("node");
        pairs.readings.add("columns: " + header.describe(from, to, VOLUME));
        sheet.forEach("pair", pairs.tally, row -> pairs.add(
                style.id(header.cell(row.cells(), from)),
                style.id(header.cell(row.cells(), to)),
                style.number(header.cell(row.cells(), VOLUME)),
                row.line()));
    }

    /** The totals that a pivot table puts around a matrix are left out. */
    static void readMatrix(Sheet sheet, OdPairs pairs) {
        NumberStyle style = sheet.style();
        List<String> zones = sheet.header().titles().stream().limit(sheet.width()).map(style::id).toList();
        int end = zones.size() - (TOTAL.matcher(zones.get(zones.size() - 1)).matches() ? 1 : 0);
        sheet.forEach("origin", pairs.tally, row -> {
            String origin = style.id(row.cells().get(0));
            if (!TOTAL.matcher(origin).matches()) {
                for (int column = 1; column < end; column++) {
                    pairs.add(origin, zones.get(column), style.number(row.cells().get(column)), row.line());
                }
            }
        });
    }
}
