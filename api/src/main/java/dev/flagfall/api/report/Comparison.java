package dev.flagfall.api.report;

import dev.flagfall.optimizer.evaluation.Difference;
import dev.flagfall.optimizer.replication.Estimate;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two scenarios under the same seeds. The differences are {@code b} less {@code a}. */
public record Comparison(
        Side a,
        Side b,
        long seed,
        int replications,
        List<Changed> changes,
        Map<String, Difference> differences,
        List<String> warnings)
        implements Result {
    private static final int CHANGES_SHOWN = 12;

    public record Side(String scenario, String description, Map<String, Estimate> kpis) {}

    public record Changed(
            String key, @Nullable String a, @Nullable String b) {}

    @Override
    public void print(PrintWriter out) {
        out.println("A is " + a.scenario + ", and B is " + b.scenario);
        if (!exact()) {
            out.println(Figures.counted(replications, "replication") + " of each, paired by seed " + seed
                    + " so that both meet the same travelers");
        }
        out.println();
        TextTable table = new TextTable("lrrrrl");
        table.add("", "A", "B", "B - A", "±95%");
        changes.stream()
                .limit(CHANGES_SHOWN)
                .forEach(change -> table.add(change.key, Figures.setting(change.a), Figures.setting(change.b)));
        if (changes.size() > CHANGES_SHOWN) {
            table.add("and " + (changes.size() - CHANGES_SHOWN) + " more keys");
        }
        List<String> shown = new ArrayList<>();
        for (List<String> block : KpiTable.blocks(differences.keySet())) {
            table.add();
            block.forEach(name ->
                    table.add(Paired.of(name, a.kpis, b.kpis, differences).cells("higher", "lower")));
            shown.addAll(block);
        }
        (exact() ? table.without(Paired.INTERVAL) : table).print(out);
        out.println();
        out.println(verdict(shown));
    }

    private boolean exact() {
        return Paired.exact(replications, differences);
    }

    private String verdict(List<String> shown) {
        if (exact()) {
            return "Nothing in this model is random, so no difference is noise. --json has every KPI.";
        }
        if (replications == 1) {
            return "One replication gives no interval, so no difference can be told from noise. Raise --replications.";
        }
        long clear = shown.stream()
                .filter(name -> Objects.requireNonNull(differences.get(name)).distinguishable())
                .count();
        return (clear == 0 ? "None" : clear) + " of these " + shown.size()
                + " differences can be distinguished from noise, at 95% each."
                + (clear == 0 ? "" : " They are marked higher or lower.") + " --json has every KPI.";
    }

    @Override
    public Map<String, OutputFolder.Content> tables() {
        return Map.of("comparison.csv", Paired.csv("a", a.kpis, "b", b.kpis, differences));
    }
}
