package dev.flagfall.api.live;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.config.scenario.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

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
        List<Input> files = Stream.concat(
                        Stream.ofNullable(scenario.city().network()).map(file -> input("city.network", file, data)),
                        Stream.ofNullable(scenario.demand().trips()).map(file -> input("demand.trips", file, data)))
                .toList();
        return new Charter(name, scenarioName, yaml, warnings, files);
    }

    private static Input input(String key, Path file, Path data) {
        return new Input(key, (file.startsWith(data) ? data.relativize(file) : file).toString(), digest(file));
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
            if (!digest(file).equals(input.sha256)) {
                throw new InputException(file.toString(), 0, "has changed since the run began");
            }
        }
    }

    private static String digest(Path file) {
        try (var in = new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw new InputException(file.toString(), 0, "is missing or cannot be read");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
