package dev.flagfall.api.setup;

import dev.flagfall.config.formats.Archive;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.optimizer.replication.Recipe;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** A scenario's files as remote workers get them. They are digested once, so that a later change to one is noticed. */
public final class Cargo {
    private final Map<String, Path> byKey;
    private final Map<String, String> paths = new LinkedHashMap<>();
    private final Map<String, Recipe.Part> parts = new LinkedHashMap<>();

    Cargo(Scenario scenario) {
        byKey = scenario.files();
    }

    /** For a scenario with these files. */
    synchronized Recipe recipe(Scenario scenario) {
        byKey.forEach((key, path) -> paths.computeIfAbsent(key, unused -> pack(key, path.toAbsolutePath())));
        return new Recipe(ScenarioText.yaml(scenario, false), paths, parts, Map.of(), null);
    }

    /** Each key has a folder, in which files keep their names, since readers go by them. */
    private String pack(String key, Path path) {
        Path above = Objects.requireNonNullElse(Archive.onDisk(path).getParent(), path);
        UnaryOperator<String> inFolder = name -> key + "/" + name.replace(File.separatorChar, '/');
        for (Path file : InputFiles.readFor(path)) {
            parts.put(
                    inFolder.apply(above.relativize(file).toString()),
                    new Recipe.Part(
                            InputFiles.digest(List.of(file)), file.toFile().length(), file.toString()));
        }
        return inFolder.apply(above.relativize(path).toString());
    }
}
