package dev.flagfall.api.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.flagfall.config.scenario.KeyType;
import dev.flagfall.config.study.Variable;
import dev.flagfall.optimizer.evaluation.Outcome;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.simulation.Kpi;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One policy, and what it led to.
 *
 * @param number its place among a study's evaluations, from 1
 * @param at where it lies on each {@link Lever}
 * @param policy in a sweep of a study, what is recommended there
 * @param folder in a sweep of a study, where that study's own results are
 */
@JsonInclude(value = JsonInclude.Include.NON_NULL, content = JsonInclude.Include.ALWAYS)
public record PolicyPoint(
        @Nullable Integer number,
        Map<String, @Nullable Object> variables,
        List<@Nullable Double> at,
        Map<String, Estimate> kpis,
        @Nullable Boolean feasible,
        boolean converged,
        @Nullable String error,
        @Nullable Map<String, @Nullable Object> policy,
        @Nullable String folder) {

    /** One that has not been run. A key that {@code values} lacks is unset. */
    public static PolicyPoint at(List<Variable> variables, List<Lever> levers, Map<String, String> values) {
        Map<String, @Nullable Object> typed = new LinkedHashMap<>();
        List<@Nullable Double> at = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            KeyType type = variables.get(i).type();
            String value = values.get(type.key());
            typed.put(type.key(), value == null ? null : type.typed(value));
            at.add(levers.get(i).at(type, value));
        }
        return new PolicyPoint(null, typed, at, Map.of(), null, true, "not run yet", null, null);
    }

    /** One that has not been run, and lies on no {@link Lever}. */
    public static PolicyPoint of(Map<String, @Nullable Object> values) {
        return new PolicyPoint(null, values, List.of(), Map.of(), null, true, "not run yet", null, null);
    }

    public PolicyPoint with(Outcome outcome) {
        return new PolicyPoint(
                number, variables, at, outcome.kpis(), feasible, outcome.converged(), outcome.error(), policy, folder);
    }

    /** With those values as its variables, which lie on no lever. */
    public PolicyPoint setting(Map<String, Double> values) {
        return new PolicyPoint(
                number, new LinkedHashMap<>(values), at, kpis, feasible, converged, error, policy, folder);
    }

    public PolicyPoint only(List<String> names) {
        Map<String, Estimate> kept = new LinkedHashMap<>(kpis);
        kept.keySet().retainAll(names);
        return new PolicyPoint(number, variables, at, kept, feasible, converged, error, policy, folder);
    }

    public PolicyPoint judged(@Nullable Integer place, boolean isFeasible, @Nullable String why) {
        return new PolicyPoint(place, variables, at, kpis, isFeasible, converged, why, policy, folder);
    }

    public PolicyPoint recommending(@Nullable Map<String, @Nullable Object> recommended, @Nullable String where) {
        return new PolicyPoint(number, variables, at, kpis, feasible, converged, error, recommended, where);
    }

    /** Such as {@code 29.03 ±0.04}. */
    String figure(String kpi) {
        Estimate estimate = kpis.get(kpi);
        if (estimate == null || estimate.mean() == null) {
            return "n/a";
        }
        return Figures.number(estimate.mean(), estimate.mean(), estimate.unit())
                + (estimate.unit().equals(Kpi.SHARE) ? "%" : "")
                + (estimate.ci95() == null || estimate.ci95() == 0
                        ? ""
                        : " ±" + Figures.number(estimate.ci95(), estimate.mean(), estimate.unit()));
    }

    /** A row for each point, with every column that any of them has. */
    static OutputFolder.Content csv(List<PolicyPoint> points) {
        return file -> {
            Set<String> columns = new LinkedHashSet<>();
            points.forEach(point -> columns.addAll(point.cells().keySet()));
            try (Rows rows = Rows.csv(file, columns.isEmpty() ? List.of("number") : List.copyOf(columns))) {
                for (PolicyPoint point : points) {
                    rows.add(columns.stream().map(point.cells()::get).toList());
                }
            }
        };
    }

    private Map<String, @Nullable Object> cells() {
        Map<String, @Nullable Object> cells = new LinkedHashMap<>();
        if (feasible != null) {
            cells.put("number", number);
            cells.put("feasible", feasible);
        }
        cells.putAll(variables);
        if (policy != null) {
            policy.forEach((key, value) -> cells.put("recommended." + key, value));
        }
        cells.replaceAll((key, value) -> value instanceof List<?> schedule ? schedule.toString() : value);
        kpis.forEach((name, kpi) -> {
            cells.put(name, kpi.mean());
            cells.put(name + ".ci95", kpi.ci95());
        });
        cells.put("error", error);
        return cells;
    }
}
