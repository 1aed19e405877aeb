package dev.flagfall.api.cli;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.FileKind;
import dev.flagfall.config.scenario.Outline;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.config.study.StudySettings;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a scenario. Each is a key, so the scenario's own checks cover them. */
final class ScenarioOptions {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Changes a key, as in fleets.rideHail.size=835. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--network",
            paramLabel = "PATH",
            description = "A road network: OSM, GraphML, node-link JSON, MATSim, GMNS, TNTP or tables.")
    private @Nullable String network;

    @Option(
            names = "--trips",
            paramLabel = "PATH",
            description =
                    "Trip records: CSV, Parquet, MATSim plans, or a folder of them. Repeatable. For assignment, one origin-destination table.")
    private List<String> trips = new ArrayList<>();

    @Option(
            names = "--zones",
            paramLabel = "PATH",
            description = "Polygons for the trips' zone ids, as GeoJSON or a shapefile.")
    private @Nullable String zones;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of all random draws. Default: the scenario's, or 1.")
    private @Nullable String seed;

    @Option(
            names = "--replications",
            paramLabel = "N",
            description = "Independent runs to average. Default: the scenario's.")
    private @Nullable String replications;

    Settings settings(@Nullable String scenario) {
        return settings(scenario, "hangzhou");
    }

    /** @param scenario a built-in name or a file. Without one it is {@code usual}, unless there are trips to derive one from, or another model is set */
    Settings settings(@Nullable String scenario, String usual) {
        Settings settings;
        if (scenario != null) {
            settings = load(scenario);
        } else if (Settings.empty().with("--set", assignments).model() != Scenario.Model.MARKET) {
            settings = Settings.empty();
        } else if (trips.isEmpty()) {
            settings = Settings.load(usual);
        } else {
            settings = Setup.withTaxis(Settings.empty());
        }
        settings = with(settings, "--network", "city.network", network);
        settings = trips.isEmpty() ? settings : settings.with("--trips", tripKeys(""));
        settings = with(settings, "--zones", "demand.zones", zones);
        settings = settings.with("--set", assignments);
        settings = with(settings, "--seed", "run.seed", seed);
        return with(settings, "--replications", "run.replications", replications);
    }

    /** The options reach a study's scenario, but for {@code --set}, which has the study's own keys. */
    StudySettings study(String name) {
        StudySettings study = StudySettings.load(name, Reach.ANYWHERE);
        study = with(study, "--network", "city.network", network);
        study = trips.isEmpty() ? study : study.with("--trips", tripKeys("scenario."));
        study = with(study, "--zones", "demand.zones", zones);
        study = study.with("--set", assignments);
        study = with(study, "--seed", "run.seed", seed);
        return with(study, "--replications", "run.replications", replications);
    }

    /** The files replace all that a scenario names. */
    private List<String> tripKeys(String prefix) {
        List<String> keys =
                new ArrayList<>(List.of(prefix + "demand.trips=" + trips.get(0), prefix + "demand.moreTrips="));
        for (int i = 1; i < trips.size(); i++) {
            keys.add(String.format(Locale.ROOT, "%sdemand.moreTrips.file%03d=%s", prefix, i + 1, trips.get(i)));
        }
        return keys;
    }

    private static StudySettings with(StudySettings study, String option, String key, @Nullable String value) {
        return value == null ? study : study.with(option, List.of("scenario." + key + "=" + value));
    }

    /** False for what cannot be read, so that reading it as a scenario says why. */
    static boolean isStudy(String name) {
        try {
            return Outline.isStudy(name);
        } catch (InputException e) {
            return false;
        }
    }

    /** Tells the common slips from a scenario that cannot be read. */
    private Settings load(String scenario) {
        if (new File(scenario).isFile()) {
            FileKind kind = FileKind.of(Path.of(scenario));
            if (kind != FileKind.SCENARIO) {
                String what = switch (kind) {
                    case TRIPS -> "holds trip records; give it with --trips";
                    case OD_TABLE -> "is an origin-destination table; give it with --trips";
                    case NETWORK -> "is a road network; give it with --network";
                    default -> "is " + kind.description() + ", not a scenario";
                };
                throw new InputException(scenario, 0, what);
            }
        } else if (scenario.contains("=") || assignments.stream().anyMatch(assignment -> !assignment.contains("="))) {
            throw new InputException("--set", 0, "expected one --set KEY=VALUE for each key, without spaces");
        }
        return Settings.load(scenario);
    }

    private static Settings with(Settings settings, String option, String key, @Nullable String value) {
        return value == null ? settings : settings.with(option, List.of(key + "=" + value));
    }
}
