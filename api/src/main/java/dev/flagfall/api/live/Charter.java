package dev.flagfall.api.live;

import dev.flagfall.api.setup.InputFiles;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.config.scenario.Settings;
import java.nio.file.Path;
import java.util.List;

/**
 * How a run began.
 *
 * @param yaml the scenario with every key resolved
 * @param warnings about its settings and files
 */
record Charter(String name, String scenarioName, String yaml, List<String> warnings, List<Input> inputs) {
    /**
     * A file that a key names.
     *
     * @param path from the data directory if it is inside, so that the directory can be moved
     */
    record Input(String key, String path, String sha256) {}

    static Charter of(String name, Setup setup) {
        return new Charter(name, setup.name(), ScenarioText.yaml(setup.scenario(), false), setup.warnings(), List.of());
    }

    Charter withInputs(Scenario scenario, Path data) {
        List<Input> files = InputFiles.of(scenario).entrySet().stream()
                .map(file -> input(file.getKey(), file.getValue(), data))
                .toList();
        return new Charter(name, scenarioName, yaml, warnings, files);
    }

    private static Input input(String key, Path file, Path data) {
        return new Input(
                key, (file.startsWith(data) ? data.relativize(file) : file).toString(), InputFiles.digest(file));
    }

    Settings settings(Path data) {
        List<String> paths = inputs.stream()
                .map(input -> input.key + "=" + data.resolve(input.path))
                .toList();
        return Settings.parse(scenarioName, yaml, Reach.ANYWHERE).with("journal", paths);
    }

    /** Throws an {@link InputException} unless the files are as they were. */
    void checkFiles(Path data) {
        for (Input input : inputs) {
            Path file = data.resolve(input.path);
            if (!InputFiles.digest(file).equals(input.sha256)) {
                throw new InputException(file.toString(), 0, "has changed since the run began");
            }
        }
    }
}
