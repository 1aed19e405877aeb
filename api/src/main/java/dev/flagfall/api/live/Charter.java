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
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a run began.
 *
 * @param yaml the scenario with every key resolved
 * @param digests the SHA-256 of each input file, by path
 */
record Charter(String name, String scenarioName, String yaml, Map<String, String> digests) {
    static Charter of(String name, Setup setup) {
        return new Charter(name, setup.name(), ScenarioText.yaml(setup.scenario(), false), Map.of());
    }

    Charter withDigests(Scenario scenario) {
        Map<String, String> files = Stream.of(
                        scenario.city().network(), scenario.demand().trips())
                .filter(Objects::nonNull)
                .collect(Collectors.toMap(Path::toString, Charter::digest));
        return new Charter(name, scenarioName, yaml, files);
    }

    Settings settings() {
        return Settings.parse(scenarioName, yaml, Reach.ANYWHERE);
    }

    /** Throws an {@link InputException} unless the files are as they were. */
    void checkFiles() {
        digests.forEach((file, digest) -> {
            if (!digest(Path.of(file)).equals(digest)) {
                throw new InputException(file, 0, "has changed since the run began");
            }
        });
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
