package dev.flagfall.api.report;

import dev.flagfall.config.scenario.Observed;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.optimizer.replication.Estimate;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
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

    private static final int MOST_ZONES = 20;

    private KpiTable() {}

    public static void print(RunResult result, PrintWriter out) {
        Scenario scenario = result.scenario();
        Observed observed = scenario.observed();
        out.println(result.name() + ": " + scenario.description());
        out.println(method(result));
        List<List<String>> blocks = blocks(result);
        int width = blocks.stream()
                .flatMap(List::stream)
                .mapToInt(String::length)
                .max()
                .orElseThrow();
        String layout = "%-" + width + "s %11s %8s  %-5s %9s";
        out.println();
        out.println(layout.formatted("", "mean", "±95%", "", observed.kpis().isEmpty() ? "" : "observed")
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
        printZones(result, out);
        if (!observed.kpis().isEmpty()) {
            out.println("Observed: " + observed.source());
        }
        out.println("Cost is per passenger and driver profit per driver, over the window. --json has every KPI.");
    }

    private static void printZones(RunResult result, PrintWriter out) {
        List<String> zones = result.zones();
        if (zones.isEmpty()) {
            return;
        }
        List<String> slowest = zones.stream()
                .sorted(Comparator.comparingDouble(zone -> result.mean("zoneSpeed." + zone)))
                .limit(MOST_ZONES)
                .toList();
        TextTable table = new TextTable("lrrr");
        table.add(zones.size() > MOST_ZONES ? "slowest zones" : "zone", "km/h", "per lane-km", "queued");
        for (String zone : zones.stream().filter(slowest::contains).toList()) {
            table.add(
                    zone,
                    cell(result, "zoneSpeed." + zone),
                    cell(result, "zoneDensity." + zone),
                    cell(result, "zoneQueue." + zone));
        }
        table.print(out);
        out.println();
    }

    private static String cell(RunResult result, String name) {
        Estimate kpi = Objects.requireNonNull(result.kpis().get(name));
        return Figures.number(kpi.mean(), kpi.mean(), kpi.unit());
    }

    private static String method(RunResult result) {
        Run run = result.scenario().run();
        String start = run.warmUp().isZero()
                ? "from an empty city"
                : "after a warm-up of " + ScenarioText.duration(run.warmUp());
        String text = Figures.counted(run.replications(), "replication") + " of "
                + ScenarioText.duration(run.duration()) + " " + start + ", seed " + run.seed();
        if (result.found().model().unknowns().isEmpty()) {
            return text;
        }
        String state = result.found().unsettled().isEmpty() ? ", at equilibrium after " : ", NOT at equilibrium after ";
        return text + state + Figures.counted(result.found().rounds(), "round");
    }

    /** The main ones among these names. The first block has the headline figures. */
    static List<List<String>> blocks(Collection<String> names) {
        return blocks(names, false);
    }

    private static List<List<String>> blocks(Collection<String> names, boolean relocates) {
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
    private static List<List<String>> blocks(RunResult result) {
        List<List<String>> blocks = new ArrayList<>(
                blocks(result.kpis().keySet(), result.scenario().relocation().enabled()));
        Set<String> leftOver =
                new LinkedHashSet<>(result.scenario().observed().kpis().keySet());
        blocks.forEach(block -> block.forEach(leftOver::remove));
        if (!leftOver.isEmpty()) {
            blocks.add(List.copyOf(leftOver));
        }
        return blocks;
    }
}
