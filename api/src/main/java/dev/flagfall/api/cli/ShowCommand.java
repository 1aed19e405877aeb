package dev.flagfall.api.cli;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.ScenarioText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints a scenario in full, ready to edit.", sortOptions = false)
final class ShowCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "A built-in name, or a YAML or JSON file. Default: hangzhou.")
    private @Nullable String scenarioName;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Override
    public void run() {
        Setup setup = Setup.of(options.settings(scenarioName));
        ImportText.print(setup, err());
        setup.warnings().forEach(warning -> err().println("warning: " + warning));
        out().print(ScenarioText.yaml(setup.scenario(), true));
    }
}
