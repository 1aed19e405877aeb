package dev.flagfall.api.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.evaluation.Difference;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a study has found. docs/studies.md describes the fields.
 *
 * @param status {@code finished}, {@code exhausted} or {@code partial}
 * @param evaluated how many evaluations are done, of which a large study lists only some
 * @param tradeOff only of a gradient search
 */
public record StudyResult(
        String study,
        String description,
        String scenario,
        long seed,
        long freshSeed,
        int replications,
        String method,
        int budget,
        int evaluated,
        int initial,
        String status,
        List<Lever> variables,
        List<Aim> objectives,
        List<Bound> constraints,
        String rule,
        @Nullable String ruleKpi,
        List<PolicyPoint> evaluations,
        List<PolicyPoint> front,
        @Nullable PolicyPoint today,
        @Nullable PolicyPoint recommended,
        @Nullable PolicyPoint leader,
        Map<String, Difference> differences,
        Map<String, PolicyPoint> best,
        Volume hypervolume,
        List<Effect> effects,
        List<String> warnings,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Rolling horizon,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable TradeOff tradeOff)
        implements Result {

    public record Aim(String name, String goal, Map<String, Double> sum) {
        public static List<Aim> of(Study study) {
            return study.objectives().stream()
                    .map(each -> new Aim(each.name(), Study.word(each.goal()), each.sum()))
                    .toList();
        }
    }

    public record Bound(String kpi, String side, @Nullable Double bound, boolean today) {}

    public record Volume(Map<String, Double> reference, List<Double> byEvaluation) {}

    public record Effect(String variable, String objective, List<Double> at, List<Double> mean) {}

    @Override
    public void print(PrintWriter out) {
        out.println(study + ": " + description);
        boolean exact = horizon == null && Paired.exact(replications, differences);
        out.println(Figures.counted(evaluated, "evaluation")
                + (exact
                        ? ""
                        : " of "
                                + Figures.counted(
                                        horizon == null ? replications : horizon.replications(), "replication"))
                + ", chosen by " + method + ", seed " + seed
                + (objectives.size() > 1 ? ", with " + front.size() + " on the front" : ""));
        out.println();
        if (recommended == null || today == null) {
            out.println(
                    front.isEmpty()
                            ? "Nothing was feasible, so no policy is recommended."
                            : "No finalist was feasible on fresh seeds, so no policy is recommended.");
            return;
        }
        out.println("Recommended: " + rule);
        if (tradeOff != null) {
            tradeOff.print(this, today, recommended, out);
            return;
        }
        if (horizon != null) {
            horizon.table(variables).print(out);
            out.println();
        }
        TextTable changes = changes(today, recommended);
        (exact ? changes.without(Paired.INTERVAL) : changes).print(out);
        if (variables.stream().anyMatch(Lever::isSchedule)) {
            out.println();
            schedules(recommended).print(out);
        }
        if (objectives.size() > 1) {
            out.println();
            winners().print(out);
        }
        out.println();
        out.println((exact ? "" : "These figures are from a re-run on fresh seeds. ") + "--json has "
                + (evaluated > evaluations.size() ? "the front and a sample of the search." : "every evaluation."));
    }

    private TextTable changes(PolicyPoint before, PolicyPoint after) {
        TextTable table = new TextTable("lrrrrl");
        table.add("", "today", "recommended", "change", "±95%");
        if (horizon == null) {
            after.variables()
                    .forEach((key, value) ->
                            table.add(key, Figures.setting(before.variables().get(key)), Figures.setting(value)));
            table.add();
        }
        Set<String> others =
                new LinkedHashSet<>(KpiTable.blocks(differences.keySet()).get(0));
        Stream.concat(Stream.ofNullable(ruleKpi), constraints.stream().map(Bound::kpi))
                .forEach(others::add);
        for (Aim aim : objectives) {
            boolean max = aim.goal.equals("max");
            table.add(Paired.of(aim.name, before.kpis(), after.kpis(), differences)
                    .cells(max ? "better" : "worse", max ? "worse" : "better"));
            others.remove(aim.name);
        }
        others.forEach(name -> table.add(
                Paired.of(name, before.kpis(), after.kpis(), differences).cells("higher", "lower")));
        return table;
    }

    /** A row for each period. */
    private TextTable schedules(PolicyPoint point) {
        Map<String, List<?>> columns = new LinkedHashMap<>();
        point.variables().forEach((key, value) -> {
            if (value instanceof List<?> schedule) {
                columns.put(key.replaceFirst("^fleets\\.", ""), schedule);
            }
        });
        TextTable table = new TextTable("r");
        table.add(Stream.concat(Stream.of("period"), columns.keySet().stream()).toList());
        for (int i = 0; i < columns.values().iterator().next().size(); i++) {
            int period = i;
            table.add(Stream.concat(
                            Stream.of(period + 1), columns.values().stream().map(values -> values.get(period)))
                    .map(Figures::setting)
                    .toList());
        }
        return table;
    }

    private TextTable winners() {
        TextTable table = new TextTable("lr");
        table.add(
                Stream.concat(Stream.of("The best for"), best.keySet().stream()).toList());
        for (Lever lever : variables) {
            table.add(Stream.concat(
                            Stream.of(lever.key()),
                            best.values().stream()
                                    .map(point ->
                                            Figures.setting(point.variables().get(lever.key()))))
                    .toList());
        }
        for (Aim aim : objectives) {
            table.add(Stream.concat(Stream.of(aim.name), best.values().stream().map(point -> point.figure(aim.name)))
                    .toList());
        }
        return table;
    }

    @Override
    public Map<String, OutputFolder.Content> tables() {
        Map<String, OutputFolder.Content> tables = new LinkedHashMap<>();
        tables.put("evaluations.csv", PolicyPoint.csv(evaluations));
        tables.put("front.csv", PolicyPoint.csv(front));
        if (horizon != null) {
            tables.put("schedule.csv", horizon.csv(variables));
        }
        if (today != null && recommended != null) {
            tables.put(
                    "recommended.csv",
                    Paired.csv("today", today.kpis(), "recommended", recommended.kpis(), differences));
        }
        if (tradeOff != null) {
            tables.put("trade-off.csv", tradeOff.csv());
        }
        return tables;
    }
}
