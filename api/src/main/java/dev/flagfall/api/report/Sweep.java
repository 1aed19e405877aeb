package dev.flagfall.api.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** KPIs along some keys, of a scenario or of what a study recommends. It has the name of one of the two. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Sweep(
        @Nullable String scenario,
        @Nullable String study,
        String description,
        long seed,
        int replications,
        List<Lever> variables,
        @Nullable List<StudyResult.Aim> objectives,
        List<PolicyPoint> points,
        List<String> warnings)
        implements Result {

    public Sweep with(List<PolicyPoint> measured, List<String> allWarnings) {
        return new Sweep(
                scenario, study, description, seed, replications, variables, objectives, measured, allWarnings);
    }

    @Override
    public void print(PrintWriter out) {
        out.println((study == null ? scenario : study) + ": " + description);
        boolean exact = replications == 1
                && points.stream()
                        .flatMap(point -> point.kpis().values().stream())
                        .anyMatch(kpi -> kpi.ci95() != null);
        out.println(Figures.counted(points.size(), "point")
                + (exact ? "" : " of " + Figures.counted(replications, "replication") + ", seed " + seed)
                + (study == null ? "" : ". Each is the policy recommended there" + (exact ? "" : ", on fresh seeds")));
        out.println();
        Set<String> recommended = new LinkedHashSet<>();
        Set<String> all = new LinkedHashSet<>();
        for (PolicyPoint point : points) {
            recommended.addAll(
                    point.policy() == null ? Set.of() : point.policy().keySet());
            all.addAll(point.kpis().keySet());
        }
        List<String> kpis = objectives == null
                ? KpiTable.blocks(all).get(0)
                : objectives.stream().map(StudyResult.Aim::name).toList();
        TextTable table = new TextTable("r");
        table.add(Stream.of(variables.stream().map(Lever::key).toList(), recommended, kpis)
                .flatMap(Collection::stream)
                .toList());
        for (PolicyPoint point : points) {
            List<String> row = new ArrayList<>();
            point.variables().values().forEach(value -> row.add(Figures.setting(value)));
            recommended.forEach(key -> row.add(
                    point.policy() == null
                            ? "n/a"
                            : Figures.setting(point.policy().get(key))));
            kpis.forEach(kpi -> row.add(point.figure(kpi)));
            table.add(row);
        }
        table.print(out);
        out.println();
        out.println(
                (replications == 1 ? "" : "Each figure is a mean with its 95% interval. ") + "--json has every KPI.");
    }

    @Override
    public Map<String, OutputFolder.Content> tables() {
        return Map.of("sweep.csv", PolicyPoint.csv(points));
    }
}
