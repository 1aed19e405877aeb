package dev.flagfall.api.cli;

import dev.flagfall.api.report.CalibratedFile;
import dev.flagfall.api.report.CalibrationReport;
import dev.flagfall.api.report.Json;
import dev.flagfall.api.report.Timing;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.formats.trips.TableTrips;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.calibration.CityFit;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "calibrate",
        description =
                "Writes a scenario fitted to your trip records, and tests it on some that it kept out of the fit.",
        sortOptions = false,
        sortSynopsis = false)
final class CalibrateCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "A scenario to start from, whose keys are kept. Default: one fleet of taxis.")
    private @Nullable String scenarioName;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The scenario to write, as YAML.")
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private Path outFile;

    @Option(names = "--json", description = "Prints the report as one JSON object.")
    private boolean json;

    @Override
    public void run() {
        Settings given = options.settings(scenarioName);
        if (given.model() != Scenario.Model.MARKET) {
            throw misuse("calibrate fits only the market model");
        }
        if (!given.has("demand.trips")) {
            throw misuse("calibrate needs trip records and their roads: give --network and --trips");
        }
        CalibratedFile file = CalibratedFile.open(outFile);
        Setup setup = Setup.of(given);
        if (TableTrips.areIn(setup.scenario().demand())) {
            throw misuse("calibrate needs trip records with times, which an origin-destination table does not have");
        }
        ImportText.printFiles(setup, err());
        AtomicInteger runs = new AtomicInteger();
        CityFit.Result fit = CityFit.of(
                setup.given(),
                setup.scenario(),
                setup.inputs().derived(),
                setup.place(),
                () -> err().println("Simulating the records, round " + runs.incrementAndGet()));
        List<String> warnings = Stream.concat(setup.given().warnings().stream(), fit.warnings().stream())
                .toList();
        CalibrationReport report = CalibrationReport.of(fit, warnings);
        file.write(fit, report);
        err().println();
        if (json) {
            Json.write(Json.of(report, Timing.soFar(runs.get())), out());
        } else {
            out().print(report.text());
        }
        out().flush();
        warnings.forEach(warning -> err().println("warning: " + warning));
        err().println("Wrote the scenario to " + outFile + ". Give it to flagfall run, compare or serve.");
    }
}
