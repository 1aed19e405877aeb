package dev.flagfall.api.cli;

import dev.flagfall.api.report.OutputFolder;
import dev.flagfall.api.report.ResultKind;
import dev.flagfall.api.report.Sweep;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.api.study.Meter;
import dev.flagfall.api.study.ScenarioSweep;
import dev.flagfall.api.study.StudySetup;
import dev.flagfall.api.study.StudySweep;
import dev.flagfall.config.study.StudySettings;
import dev.flagfall.optimizer.journal.FolderLock;
import dev.flagfall.optimizer.replication.Replicator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = "Runs a scenario, or optimizes a study, at each value of some keys.",
        sortOptions = false,
        sortSynopsis = false)
final class SweepCommand extends BatchCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO|STUDY",
            description = "A built-in name, or a YAML or JSON file. Default: hangzhou.")
    private @Nullable String name;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "KEY=FROM:TO:STEP",
            description = "The values of a key, or KEY=a,b,c. Repeat it for a grid.")
    private List<String> specs = new ArrayList<>();

    @Override
    void run(Replicator replicator) {
        if (name != null && ScenarioOptions.isStudy(name)) {
            StudySettings settings = options.study(name);
            StudySetup base = StudySetup.of(settings);
            StudySweep sweep = new StudySweep(settings, base, specs);
            sweep(base.setup(), replicator, meter -> sweep.run(replicator, outDir, command(), meter));
        } else {
            Setup setup = Setup.of(options.settings(name));
            ScenarioSweep sweep = new ScenarioSweep(setup, specs);
            sweep(setup, replicator, meter -> sweep.run(replicator, outDir, command(), meter));
        }
    }

    private void sweep(Setup setup, Replicator replicator, Function<Meter, Sweep> work) {
        OutputFolder folder = folder(ResultKind.SWEEP, inputs(name, setup));
        try (FolderLock unused = folder == null ? null : folder.lock()) {
            ImportText.print(setup, err());
            Sweep result;
            try (Progress progress = new Progress(err())) {
                result = work.apply(progress);
            }
            finish(result, replicator, folder, Map.of());
        }
    }
}
