package dev.flagfall.api.report;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.replication.Summary;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.market.Market;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** What a run of the market says and writes. */
final class MarketView implements RunView {
    private static final double MANY_UNRESOLVED = 0.25;
    private static final double FEW_GIVE_UP = 0.01;
    private static final int MOST_ZONES_NAMED = 10;
    private static final String ZONE_SPEED = "zoneSpeed.";
    private static final int MOST_ZONES = 20;

    @Override
    public List<String> warnings(RunResult result) {
        List<String> warnings = new ArrayList<>();
        if (!result.found().summary().drifts().isEmpty()) {
            warnings.add(driftWarning(result, result.found().summary().drifts()));
        }
        List<String> gridlocked = zones(result).stream()
                .filter(zone -> result.mean("zoneGridlock." + zone) > 0)
                .map(zone -> zone + " for " + Figures.withUnit(result.mean("zoneGridlock." + zone), Kpi.MINUTES))
                .toList();
        if (!gridlocked.isEmpty()) {
            int more = gridlocked.size() - MOST_ZONES_NAMED;
            warnings.add("Gridlock in "
                    + String.join(
                            ", ", gridlocked.stream().limit(MOST_ZONES_NAMED).toList())
                    + (more > 0 ? " and " + Figures.counted(more, "more zone") : "")
                    + ". Traffic then crawls at traffic.mfd.floorSpeed, on which the results depend.");
        }
        double unresolved = result.mean("outcomeShare.unresolved");
        if (result.scenario().run().accounting() == Run.Accounting.STEADY && unresolved > 0) {
            warnings.add(
                    "Some passengers were still waiting when run.followUp ran out. Costs and waits leave them out.");
        } else if (unresolved > MANY_UNRESOLVED) {
            warnings.add(
                    Figures.percent(unresolved)
                            + " of the passengers were still waiting when the window closed. Costs and waits leave them out; run.accounting=steady follows them.");
        }
        if (result.mean("outcomeShare.gaveUp") > FEW_GIVE_UP
                && result.mean("giveUpCost") < result.mean("passengerCost")) {
            warnings.add(
                    "Giving up costs passengers less than riding, so worse service lowers passengerCost. Check transit and passengers.valueOfTimePerMinute.");
        }
        return warnings;
    }

    /** Those that have figures, which they do in a congested city. */
    private static List<String> zones(RunResult result) {
        return result.kpis().keySet().stream()
                .filter(name -> name.startsWith(ZONE_SPEED))
                .map(name -> name.substring(ZONE_SPEED.length()))
                .toList();
    }

    private static String driftWarning(RunResult result, List<Summary.Drift> drifts) {
        String changes = drifts.stream()
                .map(drift -> drift.name() + " from " + Figures.withUnit(drift.firstHalf(), drift.unit()) + " to "
                        + Figures.withUnit(drift.secondHalf(), drift.unit()))
                .collect(Collectors.joining(", "));
        String advice;
        boolean hasShifts = result.scenario().fleets().values().stream().anyMatch(fleet -> fleet.shifts() != null);
        if (result.scenario().demand().profile() != null
                || hasShifts
                || result.scenario().demand().peak().perMinute() > 0
                || result.scenario().fleets().values().stream().anyMatch(Fleet::hasSchedule)
                || !result.scenario().changes().isEmpty()) {
            advice = "The scenario itself changes over time, so these are averages over different markets.";
        } else if (result.scenario().demand().trips() != null) {
            advice = "The recorded demand may be changing, or run.warmUp may be too short.";
        } else if (result.name().equals("hangzhou")
                && result.scenario().run().warmUp().isZero()
                && result.scenario().run().duration().toMinutes() == 30) {
            advice = "This is the paper's window; hangzhou-steady measures the settled market.";
        } else {
            advice = "For a steady state, lengthen run.warmUp.";
        }
        return "KPIs drift between the halves of the measured window: " + changes + ". " + advice;
    }

    @Override
    public void printMore(RunResult result, PrintWriter out) {
        List<String> zones = zones(result);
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

    @Override
    public String method(RunResult result) {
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

    @Override
    public List<List<String>> blocks(RunResult result) {
        return KpiTable.ofMarket(
                result.kpis().keySet(), result.scenario().relocation().enabled());
    }

    @Override
    public String footnote() {
        return "Cost is per passenger and driver profit per driver, over the window.";
    }

    @Override
    public List<String> fileNames() {
        return List.of("trips.csv", "trips.json");
    }

    @Override
    public Map<String, OutputFolder.Content> files(
            RunResult result, Setup setup, Replicator replicator, OutputFolder folder) {
        Market market = (Market) result.found().model();
        return Map.of(
                "trips.csv", file -> TripFiles.write(setup, market, replicator, file, folder.draft("trips.json")));
    }
}
