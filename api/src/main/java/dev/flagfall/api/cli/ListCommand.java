package dev.flagfall.api.cli;

import dev.flagfall.api.report.Json;
import dev.flagfall.config.scenario.BuiltIns;
import dev.flagfall.config.scenario.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Lists the built-in scenarios.")
final class ListCommand extends Subcommand {
    @Option(names = "--json", description = "Prints their descriptions by name, as JSON.")
    private boolean json;

    @Override
    public void run() {
        Map<String, String> descriptions = new LinkedHashMap<>();
        BuiltIns.names()
                .forEach(name ->
                        descriptions.put(name, Settings.load(name).bind().description()));
        if (json) {
            Json.write(Map.of("scenarios", descriptions), out());
        } else {
            descriptions.forEach((name, description) -> out().printf("%-18s %s%n", name, description));
        }
    }
}
