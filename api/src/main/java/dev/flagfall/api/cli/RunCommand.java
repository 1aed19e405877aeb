package dev.flagfall.api.cli;

import dev.flagfall.api.report.KpiTable;
import dev.flagfall.api.report.OutputFolder;
import dev.flagfall.api.report.RunJson;
import dev.flagfall.api.report.RunResult;
import dev.flagfall.api.report.Timing;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.kpi.TripLog;
import dev.flagfall.simulation.market.Market;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a scenario and prints its KPIs.", sortOptions = false, sortSynopsis = false)
final class RunCommand extends Subcommand {
    private static final int MAX_THREADS = 1024;

    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "A built-in name, or a YAML or JSON file. Default: hangzhou.")
    private @Nullable String scenarioName;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Replications to run at once. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--engine",
            paramLabel = "actors|inline",
            description =
                    "One actor for each agent, or a plain loop. The results are the same. Default: inline, which is faster.")
    private Hosting.Kind engine = Hosting.Kind.INLINE;

    @Option(names = "--json", description = "Prints every KPI as one JSON object.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also writes the KPIs, a time series, the trips and the scenario there.")
    private @Nullable Path outDir;

    @Override
    public void run() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw misuse("--threads: expected a number from 1 to " + MAX_THREADS);
        }
        try (Replicator replicator = new Replicator(threads, Hosting.of(engine))) {
            Setup setup = Setup.of(options.settings(scenarioName));
            OutputFolder folder = outDir == null ? null : OutputFolder.open(outDir, setup.scenario(), scenarioName);
            ImportText.print(setup, err());
            FixedPoint found = solve(setup, replicator);
            // The trip table takes one more run, of the first replication.
            Timing timing = Timing.soFar(replicator.simulations() + (folder == null ? 0 : 1));
            String host = engine.name().toLowerCase(Locale.ROOT);
            RunResult result = new RunResult(setup.name(), setup.scenario(), host, found, setup.warnings(), timing);
            print(result);
            if (folder != null) {
                folder.write(result, rows -> logTrips(setup, (Market) found.model(), replicator, rows));
                err().println("Wrote the results to " + outDir);
            }
        }
    }

    private FixedPoint solve(Setup setup, Replicator replicator) {
        Scenario scenario = setup.scenario();
        Market market = Market.of(scenario, setup.place());
        boolean iterates = !market.unknowns().isEmpty();
        try (Progress progress = new Progress(err())) {
            return FixedPoint.find(
                    market,
                    scenario.run().replications(),
                    scenario.equilibrium().maxRounds(),
                    (model, count, round) -> {
                        Runnable step =
                                progress.begin(iterates ? "Equilibrium, round " + round : "Replications", count);
                        return replicator.run(model, scenario.run().seed(), count, step);
                    });
        }
    }

    private void print(RunResult result) {
        if (json) {
            RunJson.write(result, out());
        } else {
            KpiTable.print(result, out());
        }
        out().flush();
        result.warnings().forEach(warning -> err().println("warning: " + warning));
    }

    private static void logTrips(Setup setup, Market market, Replicator replicator, Consumer<TripLog.Row> rows) {
        TripLog log = new TripLog(setup.scenario(), setup.place().network(), rows);
        replicator.run(market.observedBy(log), setup.scenario().run().seed(), 1, () -> {});
        log.finish();
    }
}
