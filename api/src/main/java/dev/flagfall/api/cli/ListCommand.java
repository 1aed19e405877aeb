package dev.flagfall.api.cli;

import dev.flagfall.api.report.Json;
import dev.flagfall.config.scenario.BuiltIns;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Lists the built-in scenarios and studies.")
final class ListCommand extends Subcommand {
    @Option(names = "--json", description = "Prints their descriptions by name, as JSON.")
    private boolean json;

    @Override
    public void run() {
        Map<String, Map<String, String>> kinds = new LinkedHashMap<>();
        kinds.put("scenarios", BuiltIns.SCENARIOS.descriptions());
        kinds.put("studies", BuiltIns.STUDIES.descriptions());
        if (json) {
            Json.write(kinds, out());
            return;
        }
        kinds.forEach((kind, descriptions) -> {
            out().println(kind.equals("scenarios") ? "Scenarios" : "\nStudies");
            descriptions.forEach((name, description) -> out().printf("%-27s %s%n", name, description));
        });
    }
}
