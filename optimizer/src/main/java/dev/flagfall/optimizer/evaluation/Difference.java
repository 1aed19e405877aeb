package dev.flagfall.optimizer.evaluation;

import dev.flagfall.optimizer.replication.Estimate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A paired difference.
 *
 * @param distinguishable whether its 95% interval leaves out zero
 */
public record Difference(@Nullable Double mean, @Nullable Double ci95, String unit, boolean distinguishable) {

    /** The second less the first, by KPI. They must have had the same seed. */
    public static Map<String, Difference> between(Evaluator.Measurement first, Evaluator.Measurement second) {
        Map<String, Estimate> kpis = first.outcome().kpis();
        Map<String, Difference> differences = new LinkedHashMap<>();
        second.draws()
                .minus(first.draws())
                .estimates(name -> Objects.requireNonNull(kpis.get(name)).unit())
                .forEach((name, change) -> differences.put(
                        name,
                        new Difference(
                                change.mean(),
                                change.ci95(),
                                change.unit(),
                                change.ci95() != null && change.differsFrom(0, 0))));
        return differences;
    }
}
