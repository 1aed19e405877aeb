package dev.flagfall.config.formats.network;

import static dev.flagfall.config.formats.NetworkColumn.COST;
import static dev.flagfall.config.formats.NetworkColumn.FROM;
import static dev.flagfall.config.formats.NetworkColumn.TO;
import static dev.flagfall.config.formats.NetworkColumn.VOLUME;

import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.HeapLimit;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.Sheet;
import dev.flagfall.config.formats.Tally;
import dev.flagfall.config.formats.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A TNTP flow file: the solution of an assignment.
 *
 * @param rows in the file's order
 */
public record FlowFile(List<Row> rows, ImportReport report) {
    /** A link, by the ids of its ends, with its flow and its cost at that flow. */
    public record Row(String from, String to, double volume, double cost) {}

    public static FlowFile read(Path path) {
        Sheet sheet = Sheet.of(path);
        if (!sheet.columns().has(FROM, TO, VOLUME, COST)) {
            throw new InputException(path.toString(), 0, "has no header like From, To, Volume, Cost");
        }
        HeapLimit limit = HeapLimit.of(400, "links");
        Tally tally = new Tally();
        List<Row> rows = new ArrayList<>();
        long count = sheet.forEach(sheet.columns(), tally, row -> {
            Row flow = new Row(row.id(FROM), row.id(TO), row.number(VOLUME), row.number(COST));
            if (Double.isFinite(flow.volume() + flow.cost())) {
                rows.add(flow);
                limit.check(path, rows.size());
            } else {
                tally.drop("link with an unreadable volume or cost", row.line());
            }
        });
        String summary = "flows on " + Wording.count(count, "link") + ", " + Wording.number(rows.size()) + " kept";
        return new FlowFile(rows, tally.report(summary));
    }
}
