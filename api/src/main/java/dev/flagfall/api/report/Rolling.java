package dev.flagfall.api.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The periods of a study on a rolling horizon. docs/rolling-horizon.md describes the fields. */
public record Rolling(String period, String lookAhead, boolean foresight, int replications, List<Period> periods) {

    /**
     * One period, with its times in seconds since the run began.
     *
     * @param clock the time of day at which it begins
     * @param first the number of its first evaluation, from 1
     * @param chosen null until it is decided, and if nothing was feasible
     */
    public record Period(
            double from,
            double to,
            String clock,
            int first,
            int evaluations,
            @Nullable PolicyPoint chosen) {
        private @Nullable Object value(Lever lever) {
            return chosen == null ? null : chosen.variables().get(lever.key());
        }
    }

    /** A row for each variable, and a column for each period. */
    TextTable table(List<Lever> variables) {
        TextTable table = new TextTable("lr");
        table.add(Stream.concat(Stream.of(""), periods.stream().map(Period::clock))
                .toList());
        for (Lever lever : variables) {
            table.add(Stream.concat(
                            Stream.of(lever.key()),
                            periods.stream()
                                    .map(each -> each.chosen == null ? "kept" : Figures.setting(each.value(lever))))
                    .toList());
        }
        return table;
    }

    /** A row for each period. */
    OutputFolder.Content csv(List<Lever> variables) {
        return file -> {
            List<String> columns = new ArrayList<>(List.of("clock", "from", "to"));
            variables.forEach(lever -> columns.add(lever.key()));
            try (Rows rows = Rows.csv(file, columns)) {
                for (Period each : periods) {
                    List<@Nullable Object> cells = new ArrayList<>(List.of(each.clock, each.from, each.to));
                    variables.forEach(lever -> cells.add(each.value(lever)));
                    rows.add(cells);
                }
            }
        };
    }
}
