package dev.flagfall.api.cli;

import dev.flagfall.api.report.Json;
import dev.flagfall.api.report.Lever;
import dev.flagfall.api.report.StudyResult;
import dev.flagfall.api.setup.FileFacts;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.api.study.StudySetup;
import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.formats.FileKind;
import dev.flagfall.config.formats.gtfs.GtfsFeed;
import dev.flagfall.config.scenario.BuiltIns;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.config.study.Study;
import dev.flagfall.config.study.StudySettings;
import dev.flagfall.config.study.StudyText;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Validates scenarios, studies, networks, trip records, zones and GTFS feeds, and says what it read.")
final class CheckCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Trips that follow a network or zones are also placed on them.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--network", paramLabel = "PATH", description = "A road network to snap trips to.")
    private @Nullable Path networkPath;

    @Option(names = "--zones", paramLabel = "PATH", description = "Polygons for the trips' zone ids.")
    private @Nullable String zones;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes a key of each scenario or study, or says how to read data. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--json", description = "Prints a JSON object, or an array of them for several files.")
    private boolean json;

    @Override
    public void run() {
        PrintWriter text = json ? new PrintWriter(Writer.nullWriter()) : out();
        NetworkCheck networks = new NetworkCheck(assignments);
        TripCheck trips = new TripCheck(assignments, zones);
        if (networkPath != null) {
            networks.open(networkPath);
        }
        List<Map<String, Object>> results = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (String file : files) {
            Map<String, Object> facts = new LinkedHashMap<>(Map.of("file", file));
            try {
                check(file, networks, trips, facts, text);
            } catch (InputException e) {
                problems.addAll(e.problems());
                facts.put("errors", e.problems().stream().map(Problem::toString).toList());
            } catch (InvalidPathException e) {
                throw misuse("not a path: " + e.getMessage());
            }
            results.add(facts);
        }
        if (json) {
            Json.write(results.size() == 1 ? results.get(0) : results, out());
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    private void check(
            String file, NetworkCheck networks, TripCheck trips, Map<String, Object> facts, PrintWriter text) {
        if (BuiltIns.find(file).isEmpty() && GtfsFeed.isAt(Path.of(file))) {
            GtfsFeed feed = GtfsFeed.read(Path.of(file));
            facts.putAll(FileFacts.of(feed));
            ImportText.print(file, feed.report(), text);
            return;
        }
        switch (BuiltIns.find(file).isPresent() ? FileKind.SCENARIO : trips.kindOf(file)) {
            case NETWORK -> networks.network(file, facts, text);
            case NETWORK_PART -> networks.part(file, facts, text);
            case OD_TABLE -> networks.table(file, facts, text);
            case TRIPS -> trips.trips(file, networks.drivable(), facts, text);
            case ZONES -> trips.zones(file, facts, text);
            case SCENARIO -> {
                if (ScenarioOptions.isStudy(file)) {
                    checkStudy(file, facts, text);
                } else {
                    checkScenario(file, facts, text);
                }
            }
        }
    }

    private void checkStudy(String file, Map<String, Object> facts, PrintWriter text) {
        StudySetup setup =
                StudySetup.of(StudySettings.load(file, Reach.ANYWHERE).with("--set", assignments));
        Study study = setup.study();
        facts.put("kind", "study");
        facts.put("scenario", setup.setup().name());
        facts.put(
                "variables",
                study.variables().stream()
                        .map(variable -> Lever.of(variable, false))
                        .toList());
        facts.put("objectives", StudyResult.Aim.of(study));
        facts.put("evaluations", setup.budget());
        facts.put("warnings", setup.setup().warnings());
        text.println(file + ": a valid study of " + setup.setup().name() + ", with " + setup.budget()
                + " evaluations by " + Study.word(study.search().method()));
        StudyText.summary(study).forEach(line -> text.println("  " + line));
        ImportText.print(setup.setup(), text);
        setup.setup().warnings().forEach(warning -> err().println("warning: " + warning));
    }

    private void checkScenario(String file, Map<String, Object> facts, PrintWriter text) {
        Setup setup = Setup.of(Settings.load(file).with("--set", assignments));
        facts.put("kind", "scenario");
        facts.put("model", setup.scenario().model().word());
        String gist = setup.inputs().describe(setup.scenario(), facts);
        facts.put("warnings", setup.warnings());
        text.println(file + ": a valid scenario, with " + gist);
        ImportText.print(setup, text);
        setup.warnings().forEach(warning -> err().println("warning: " + warning));
    }
}
