package dev.flagfall.api.report;

import dev.flagfall.config.scenario.Run;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.replication.Summary;
import dev.flagfall.simulation.Kpi;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** All that one {@code run} found. */
public record RunResult(String name, Scenario scenario, FixedPoint found, List<String> inputWarnings) {

    private static final double MANY_UNRESOLVED = 0.25;
    private static final double FEW_GIVE_UP = 0.01;
    private static final int MOST_ZONES_NAMED = 10;
    private static final String ZONE_SPEED = "zoneSpeed.";

    Map<String, Estimate> kpis() {
        return found.summary().kpis();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(inputWarnings);
        for (FixedPoint.Gap gap : found.unsettled()) {
            warnings.add("The equilibrium did not converge in " + Figures.counted(found.rounds(), "round") + ": "
                    + gap.key() + " is "
                    + Figures.percent(gap.value()) + ", and the response to it is " + Figures.percent(gap.response())
                    + ". Raise equilibrium.maxRounds.");
        }
        if (!found.summary().drifts().isEmpty()) {
            warnings.add(driftWarning(found.summary().drifts()));
        }
        List<String> gridlocked = zones().stream()
                .filter(zone -> mean("zoneGridlock." + zone) > 0)
                .map(zone -> zone + " for " + Figures.withUnit(mean("zoneGridlock." + zone), Kpi.MINUTES))
                .toList();
        if (!gridlocked.isEmpty()) {
            int more = gridlocked.size() - MOST_ZONES_NAMED;
            warnings.add("Gridlock in "
                    + String.join(
                            ", ", gridlocked.stream().limit(MOST_ZONES_NAMED).toList())
                    + (more > 0 ? " and " + Figures.counted(more, "more zone") : "")
                    + ". Traffic then crawls at traffic.mfd.floorSpeed, on which the results depend.");
        }
        double unresolved = mean("outcomeShare.unresolved");
        if (scenario.run().accounting() == Run.Accounting.STEADY && unresolved > 0) {
            warnings.add(
                    "Some passengers were still waiting when run.followUp ran out. Costs and waits leave them out.");
        } else if (unresolved > MANY_UNRESOLVED) {
            warnings.add(
                    Figures.percent(unresolved)
                            + " of the passengers were still waiting when the window closed. Costs and waits leave them out; run.accounting=steady follows them.");
        }
        if (mean("outcomeShare.gaveUp") > FEW_GIVE_UP && mean("giveUpCost") < mean("passengerCost")) {
            warnings.add(
                    "Giving up costs passengers less than riding, so worse service lowers passengerCost. Check transit and passengers.valueOfTimePerMinute.");
        }
        return warnings;
    }

    /** Those that have figures, which they do in a congested city. */
    List<String> zones() {
        return kpis().keySet().stream()
                .filter(name -> name.startsWith(ZONE_SPEED))
                .map(name -> name.substring(ZONE_SPEED.length()))
                .toList();
    }

    double mean(String name) {
        Estimate kpi = kpis().get(name);
        return kpi == null || kpi.mean() == null ? Double.NaN : kpi.mean();
    }

    private String driftWarning(List<Summary.Drift> drifts) {
        String changes = drifts.stream()
                .map(drift -> drift.name() + " from " + Figures.withUnit(drift.firstHalf(), drift.unit()) + " to "
                        + Figures.withUnit(drift.secondHalf(), drift.unit()))
                .collect(Collectors.joining(", "));
        String advice;
        boolean hasShifts = scenario.fleets().values().stream().anyMatch(fleet -> fleet.shifts() != null);
        if (scenario.demand().profile() != null
                || hasShifts
                || !scenario.changes().isEmpty()) {
            advice = "The scenario itself changes over time, so these are averages over different markets.";
        } else if (scenario.demand().trips() != null) {
            advice = "The recorded demand may be changing, or run.warmUp may be too short.";
        } else if (name.equals("hangzhou")
                && scenario.run().warmUp().isZero()
                && scenario.run().duration().toMinutes() == 30) {
            advice = "This is the paper's window; hangzhou-steady measures the settled market.";
        } else {
            advice = "For a steady state, lengthen run.warmUp.";
        }
        return "KPIs drift between the halves of the measured window: " + changes + ". " + advice;
    }
}
