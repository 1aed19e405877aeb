package dev.flagfall.api.setup;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import java.util.List;
import java.util.Map;

/** How one of the models is checked, and reads its input. */
public interface ModelKind {
    static ModelKind of(Scenario scenario) {
        return switch (scenario.model()) {
            case MARKET -> new MarketKind();
            case FLUID -> new FluidKind();
            case MODES -> new ModesKind();
            case ASSIGNMENT -> new AssignmentKind();
        };
    }

    /** What is wrong, by key, as far as can be told without reading a file. */
    Map<String, String> mistakes(Scenario scenario);

    /**
     * The unit of each KPI, by name, without a run.
     *
     * @param zones the names of the zones that have KPIs of their own, which only a market has
     */
    Map<String, String> units(Scenario scenario, List<String> zones);

    /** For the scenario that the settings bind to, which has no mistakes. */
    Inputs read(Settings settings, Scenario scenario);
}
