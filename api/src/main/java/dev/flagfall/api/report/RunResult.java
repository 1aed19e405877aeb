package dev.flagfall.api.report;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.replication.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** All that one {@code run} found. */
public record RunResult(String name, Scenario scenario, FixedPoint found, List<String> inputWarnings) {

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
        warnings.addAll(RunView.of(scenario).warnings(this));
        return warnings;
    }

    double mean(String name) {
        Estimate kpi = kpis().get(name);
        return kpi == null || kpi.mean() == null ? Double.NaN : kpi.mean();
    }
}
