package dev.flagfall.api.report;

import dev.flagfall.optimizer.evaluation.Difference;
import dev.flagfall.optimizer.replication.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One KPI under two policies. */
record Paired(String name, Estimate before, Estimate after, Difference change) {
    /** The place of the interval among the {@link #cells}. */
    static final int INTERVAL = 4;

    /** One replication has an interval only where nothing is random. */
    static boolean exact(int replications, Map<String, Difference> changes) {
        return replications == 1 && changes.values().stream().anyMatch(change -> change.ci95() != null);
    }

    static Paired of(
            String name, Map<String, Estimate> before, Map<String, Estimate> after, Map<String, Difference> changes) {
        return new Paired(
                name,
                Objects.requireNonNull(before.get(name)),
                Objects.requireNonNull(after.get(name)),
                Objects.requireNonNull(changes.get(name)));
    }

    /** A row of a table, which ends in one of these words if the change is more than noise. */
    List<String> cells(String ifHigher, String ifLower) {
        String unit = change.unit();
        Double size = before.mean() == null || before.mean() == 0 ? after.mean() : before.mean();
        Double difference = change.mean();
        String verdict;
        if (difference == null || change.ci95() == null) {
            verdict = "";
        } else if (change.distinguishable()) {
            verdict = difference > 0 ? ifHigher : ifLower;
        } else {
            verdict = change.ci95() == 0 ? "the same" : "within noise";
        }
        return List.of(
                name,
                Figures.number(before.mean(), size, unit),
                Figures.number(after.mean(), size, unit),
                Figures.change(difference, size, unit),
                Figures.number(change.ci95(), size, unit),
                Figures.unit(unit),
                verdict);
    }

    static OutputFolder.Content csv(
            String first,
            Map<String, Estimate> before,
            String second,
            Map<String, Estimate> after,
            Map<String, Difference> changes) {
        List<String> columns = List.of(
                "kpi",
                first,
                first + ".ci95",
                second,
                second + ".ci95",
                "difference",
                "difference.ci95",
                "distinguishable",
                "unit");
        return file -> {
            try (Rows rows = Rows.csv(file, columns)) {
                for (String name : changes.keySet()) {
                    Paired row = of(name, before, after, changes);
                    rows.add(Arrays.asList(
                            name,
                            row.before.mean(),
                            row.before.ci95(),
                            row.after.mean(),
                            row.after.ci95(),
                            row.change.mean(),
                            row.change.ci95(),
                            row.change.distinguishable(),
                            row.change.unit()));
                }
            }
        };
    }
}
