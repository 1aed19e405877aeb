package dev.flagfall.api.setup;

import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.scenario.ScenarioText;
import java.util.LinkedHashMap;
import java.util.Map;

/** What {@code check --json} says of a data file. */
public final class FileFacts {
    private FileFacts() {}

    public static Map<String, Object> of(NetworkFile file) {
        Map<String, Object> facts = new LinkedHashMap<>(Map.of("kind", "network"));
        facts.put("nodes", file.network().nodes());
        facts.put("links", file.network().links());
        facts.put("nodesInFile", file.nodesInFile());
        facts.put("linksInFile", file.linksInFile());
        facts.put("report", file.report().entries());
        return facts;
    }

    public static Map<String, Object> of(TripFile file) {
        Map<String, Object> facts = new LinkedHashMap<>(Map.of("kind", "trips"));
        facts.put("rows", file.rows());
        facts.put("kept", file.kept());
        facts.put("first", ScenarioText.time(file.first()));
        facts.put("last", ScenarioText.time(file.last()));
        facts.put("report", file.report().entries());
        return facts;
    }
}
