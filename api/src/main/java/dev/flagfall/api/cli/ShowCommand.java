package dev.flagfall.api.cli;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.api.study.StudySetup;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.config.study.StudyText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints a scenario or a study in full, ready to edit.", sortOptions = false)
final class ShowCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO|STUDY",
            description = "A built-in name, or a YAML or JSON file. Default: hangzhou.")
    private @Nullable String name;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Override
    public void run() {
        StudySetup study = name != null && ScenarioOptions.isStudy(name) ? StudySetup.of(options.study(name)) : null;
        Setup setup = study == null ? Setup.of(options.settings(name)) : study.setup();
        ImportText.print(setup, err());
        setup.warnings().forEach(warning -> err().println("warning: " + warning));
        out().print(
                        study == null
                                ? ScenarioText.yaml(setup.scenario(), true)
                                : StudyText.toEdit(study.study(), setup.name(), setup.scenario()));
    }
}
