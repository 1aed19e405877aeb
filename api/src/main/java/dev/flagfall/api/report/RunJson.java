package dev.flagfall.api.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.config.scenario.Observed;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run's result as one JSON object. Only {@code engine} and {@code timing} depend on more than input and seed. */
public final class RunJson {

    private record Equilibrium(boolean converged, int rounds, Map<String, Double> values) {}

    private RunJson() {}

    public static ObjectNode of(RunResult result, String engine, @Nullable Timing timing) {
        Map<String, Object> json = new LinkedHashMap<>();

        json.put("scenario", result.name());
        json.put("model", result.scenario().model().word());
        json.put("description", result.scenario().description());
        json.put("seed", result.scenario().run().seed());
        json.put("replications", result.scenario().replications());
        json.put("engine", engine);
        json.put("kpis", result.kpis());
        FixedPoint found = result.found();
        Map<String, Double> values = new LinkedHashMap<>();
        found.model().unknowns().forEach(unknown -> values.put(unknown.key(), unknown.value()));
        if (!values.isEmpty()) {
            json.put("equilibrium", new Equilibrium(found.unsettled().isEmpty(), found.rounds(), values));
        }
        Observed observed = result.scenario().observed();
        if (!observed.kpis().isEmpty()) {
            json.put("observed", observed);
        }
        json.put("warnings", result.warnings());
        return Json.of(json, timing);
    }
}
