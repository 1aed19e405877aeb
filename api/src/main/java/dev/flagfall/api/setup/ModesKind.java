package dev.flagfall.api.setup;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.modes.ModeChecks;
import dev.flagfall.simulation.modes.ModeModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The equilibrium between solo driving, transit and platforms. */
final class ModesKind implements ModelKind {
    @Override
    public Map<String, String> mistakes(Scenario scenario) {
        return ModeChecks.of(scenario);
    }

    @Override
    public Map<String, String> units(Scenario scenario, List<String> zones) {
        Map<String, String> units = new LinkedHashMap<>();
        ModeModel.kpisOf(scenario).forEach(kpi -> units.put(kpi.name(), kpi.unit()));
        return units;
    }

    @Override
    public Inputs read(Settings settings, Scenario scenario) {
        return new ModesInputs(scenario);
    }
}
