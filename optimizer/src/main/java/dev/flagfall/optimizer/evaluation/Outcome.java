package dev.flagfall.optimizer.evaluation;

import dev.flagfall.optimizer.replication.Estimate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a policy led to. Journals store it.
 *
 * @param unknowns at the equilibrium, by key
 * @param error why it could not be simulated, in which case there are no KPIs
 */
public record Outcome(
        Map<String, Estimate> kpis,
        int replications,
        Map<String, Double> unknowns,
        boolean converged,
        List<String> warnings,
        @Nullable String error) {

    public static Outcome failed(String error) {
        return new Outcome(Map.of(), 0, Map.of(), true, List.of(), error);
    }

    public @Nullable Double mean(String kpi) {
        Estimate estimate = kpis.get(kpi);
        return estimate == null ? null : estimate.mean();
    }
}
