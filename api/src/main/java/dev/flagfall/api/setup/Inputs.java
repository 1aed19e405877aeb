package dev.flagfall.api.setup;

import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import java.util.List;
import java.util.Map;

/** What a model has read or generated for a scenario. Variations of the scenario share it, so a study reads once. */
public interface Inputs {
    /** What was read from each file, under a title. */
    Map<String, ImportReport> reports();

    /** Values that the files give to unset keys. */
    default List<Derived> derived() {
        return List.of();
    }

    default List<String> warnings() {
        return List.of();
    }

    /** Whether reading for that scenario, of the same model, would give the same. */
    boolean serve(Scenario varied);

    /** For a scenario that they serve. */
    default Inputs adaptedTo(Scenario varied) {
        return this;
    }

    /** What is wrong with a scenario that they serve, by key. */
    Map<String, String> mistakes(Scenario scenario);

    Model model(Scenario scenario);

    /** Adds what {@code check --json} prints, and returns its gist, such as "24 nodes, 76 links". */
    String describe(Scenario scenario, Map<String, Object> facts);
}
