package dev.flagfall.api.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.report.KpiTable;
import dev.flagfall.api.report.OutputFolder;
import dev.flagfall.api.report.RunFiles;
import dev.flagfall.api.report.RunJson;
import dev.flagfall.api.report.RunResult;
import dev.flagfall.api.report.Timing;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.Model;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a scenario and prints its KPIs.", sortOptions = false, sortSynopsis = false)
final class RunCommand extends BatchCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "A built-in name, or a YAML or JSON file. Default: hangzhou.")
    private @Nullable String scenarioName;

    @Override
    void run(Replicator replicator) {
        Setup setup = Setup.of(options.settings(scenarioName));
        OutputFolder folder =
                outDir == null ? null : RunFiles.open(outDir, setup.scenario(), inputs(scenarioName, setup));
        ImportText.print(setup, err());
        FixedPoint found = solve(setup, replicator);
        // A market's trip table takes one more run, of the first replication.
        Timing timing = Timing.soFar(replicator.simulations() + (folder != null && setup.isMarket() ? 1 : 0));
        RunResult result = new RunResult(setup.name(), setup.scenario(), found, setup.warnings());
        ObjectNode tree = RunJson.of(result, engine.name().toLowerCase(Locale.ROOT), timing);
        print(tree, out -> KpiTable.print(result, out), result.warnings());
        if (folder != null) {
            RunFiles.write(folder, result, tree, command(), setup, replicator);
        }
        sayWhere();
    }

    private FixedPoint solve(Setup setup, Replicator replicator) {
        Model model = setup.model();
        boolean iterates = !model.unknowns().isEmpty();
        try (Progress progress = new Progress(err())) {
            return setup.experiment(model)
                    .solve(
                            replicator,
                            (round, count) ->
                                    progress.bar(iterates ? "Equilibrium, round " + round : "Replications", 0, count));
        }
    }
}
