package dev.flagfall.api.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.report.KpiTable;
import dev.flagfall.api.report.OutputFolder;
import dev.flagfall.api.report.ResultKind;
import dev.flagfall.api.report.RunFiles;
import dev.flagfall.api.report.RunJson;
import dev.flagfall.api.report.RunResult;
import dev.flagfall.api.report.Timing;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.kpi.TripLog;
import dev.flagfall.simulation.market.Market;
import java.util.Locale;
import java.util.function.Consumer;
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
        OutputFolder folder = folder(ResultKind.RUN, inputs(scenarioName, setup));
        ImportText.print(setup, err());
        FixedPoint found = solve(setup, replicator);
        // The trip table takes one more run, of the first replication.
        Timing timing = Timing.soFar(replicator.simulations() + (folder == null ? 0 : 1));
        RunResult result = new RunResult(setup.name(), setup.scenario(), found, setup.warnings());
        ObjectNode tree = RunJson.of(result, engine.name().toLowerCase(Locale.ROOT), timing);
        print(tree, out -> KpiTable.print(result, out), result.warnings());
        if (folder != null) {
            RunFiles.write(
                    folder, result, tree, command(), rows -> logTrips(setup, (Market) found.model(), replicator, rows));
        }
        sayWhere();
    }

    private FixedPoint solve(Setup setup, Replicator replicator) {
        Market market = setup.market();
        boolean iterates = !market.unknowns().isEmpty();
        try (Progress progress = new Progress(err())) {
            return setup.experiment(market)
                    .solve(
                            replicator,
                            (round, count) ->
                                    progress.bar(iterates ? "Equilibrium, round " + round : "Replications", 0, count));
        }
    }

    private static void logTrips(Setup setup, Market market, Replicator replicator, Consumer<TripLog.Row> rows) {
        TripLog log = new TripLog(setup.scenario(), setup.place().network(), rows);
        replicator.run(market.observedBy(log), setup.scenario().run().seed(), 1, () -> {});
        log.finish();
    }
}
