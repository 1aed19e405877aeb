package dev.flagfall.api.report;

import dev.flagfall.config.scenario.Observed;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.optimizer.replication.Estimate;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The main KPIs as text, under the names that JSON and studies use. */
public final class KpiTable {
    /** Blocks of rows. A name that ends in a dot stands for all that start with it. */
    private static final List<List<String>> BLOCKS = List.of(
            List.of("passengerCost", "driverProfit.", "platformProfit", "utilization"),
            List.of("requests", "served", "abandoned", "unresolved", "outcomeShare."),
            List.of("answerTime", "answerTime.", "pickupTime", "pickupTime.", "waitTime", "waitTime."),
            List.of("emptyDistance", "hailShare", "appVehicles."));

    /** Every market has most of these, but they are main ones only where it is congested or relocates. */
    private static final List<String> OPERATIONS = List.of(
            "rideTime", "delayRatio", "backgroundDelay", "idleShare", "fuel", "relocations", "failedRelocations");

    private static final int HEADLINES = 4;
    private static final int MOST_ROWS = 20;

    private KpiTable() {}

    public static void print(RunResult result, PrintWriter out) {
        Scenario scenario = result.scenario();
        Observed observed = scenario.observed();
        out.println(result.name() + ": " + scenario.description());
        RunView view = RunView.of(scenario);
        out.println(view.method(result));
        List<List<String>> blocks = withObserved(view.blocks(result), observed);
        int width = blocks.stream()
                .flatMap(List::stream)
                .mapToInt(String::length)
                .max()
                .orElseThrow();
        // An exact figure has no interval to show.
        boolean exact = result.found().model().exact();
        String layout = "%-" + width + (exact ? "s %14s%.0s" : "s %11s %8s") + "  %-5s %9s";
        out.println();
        out.println(layout.formatted(
                        "",
                        exact ? "value" : "mean",
                        "±95%",
                        "",
                        observed.kpis().isEmpty() ? "" : "observed")
                .stripTrailing());
        for (List<String> block : blocks) {
            for (String name : block) {
                Estimate kpi = Objects.requireNonNull(result.kpis().get(name));
                Double known = observed.kpis().get(name);
                String row = layout.formatted(
                        name,
                        Figures.number(kpi.mean(), kpi.mean(), kpi.unit()),
                        Figures.number(kpi.ci95(), kpi.mean(), kpi.unit()),
                        Figures.unit(kpi.unit()),
                        known == null ? "" : Figures.number(known, known, kpi.unit()));
                out.println(row.stripTrailing());
            }
            out.println();
        }
        view.printMore(result, out);
        if (!observed.kpis().isEmpty()) {
            out.println("Observed: " + observed.source());
        }
        out.println((view.footnote() + " --json has every KPI.").strip());
    }

    /** The main ones among these names. The first block has the headline figures. The models without agents give theirs first. */
    static List<List<String>> blocks(Collection<String> names) {
        if (names.contains("passengerCost")) {
            return ofMarket(names, false);
        }
        List<String> main = names.stream().limit(MOST_ROWS).toList();
        int split = Math.min(HEADLINES, main.size());
        return split == main.size() ? List.of(main) : List.of(main.subList(0, split), main.subList(split, main.size()));
    }

    static List<List<String>> ofMarket(Collection<String> names, boolean relocates) {
        return Stream.concat(
                        BLOCKS.stream(),
                        Stream.of(OPERATIONS).filter(block -> relocates || names.contains("delayRatio")))
                .map(patterns -> patterns.stream()
                        .flatMap(pattern -> names.stream()
                                .filter(name ->
                                        pattern.endsWith(".") ? name.startsWith(pattern) : name.equals(pattern)))
                        .toList())
                .toList();
    }

    /** An observed KPI is shown even if it is not a main one. */
    private static List<List<String>> withObserved(List<List<String>> main, Observed observed) {
        List<List<String>> blocks = new ArrayList<>(main);
        Set<String> leftOver = new LinkedHashSet<>(observed.kpis().keySet());
        blocks.forEach(block -> block.forEach(leftOver::remove));
        if (!leftOver.isEmpty()) {
            blocks.add(List.copyOf(leftOver));
        }
        return blocks;
    }
}
