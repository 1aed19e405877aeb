package dev.flagfall.api.setup;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.OdTable;
import dev.flagfall.config.city.TimeUnit;
import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.LinkFile;
import dev.flagfall.config.formats.NetworkFormat;
import dev.flagfall.config.formats.network.NetworkFiles;
import dev.flagfall.config.formats.network.NetworkReader;
import dev.flagfall.config.formats.od.OdFile;
import dev.flagfall.config.scenario.Assignment;
import dev.flagfall.config.scenario.City;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.study.Study;
import dev.flagfall.simulation.assignment.AssignmentCity;
import dev.flagfall.simulation.assignment.AssignmentModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The files of an assignment. Each is null where the scenario names none. */
final class AssignmentInputs implements Inputs {
    private record Built(Scenario scenario, AssignmentModel model) {}

    private final Scenario readFor;
    private final Map<String, ImportReport> reports = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final @Nullable LinkNetwork network;
    private final @Nullable OdTable trips;
    private final @Nullable OdTable fleetTrips;

    /** A scenario is checked by building its model, which is then likely to be asked for. */
    private volatile @Nullable Built last;

    AssignmentInputs(Scenario scenario) {
        readFor = scenario;
        network = scenario.city().network() == null ? null : readNetwork(scenario);
        trips = readTrips("Trips", scenario.demand().trips());
        fleetTrips =
                readTrips("The fleet's trips", scenario.assignment().fleet().trips());
    }

    private LinkNetwork readNetwork(Scenario scenario) {
        LinkFile file = NetworkReader.asWritten(scenario.city());
        reports.put("Network", file.report());
        City city = scenario.city();
        boolean tntp = NetworkFiles.find(
                                Objects.requireNonNull(city.network()),
                                city.format().nodes())
                        .format()
                == NetworkFormat.TNTP;
        return tntp && city.format().timeUnit() == null ? inOwnTimeUnit(file.network()) : file.network();
    }

    /** The published objectives and weights of a TNTP network are in the unit of its file, whatever that is. */
    private LinkNetwork inOwnTimeUnit(LinkNetwork read) {
        for (TimeUnit unit : TimeUnit.values()) {
            if (unit != TimeUnit.MIN && unit.seconds() == read.secondsPerTime()) {
                warnings.add("The network's times seem to be " + unit.plural()
                        + ". They are taken as written, as published results are, so read " + unit.plural()
                        + " for min. To convert them, set city.format.timeUnit=" + Study.word(unit) + ".");
            }
        }
        return read.withSecondsPerTime(TimeUnit.MIN.seconds());
    }

    private @Nullable OdTable readTrips(String title, @Nullable Path path) {
        if (path == null) {
            return null;
        }
        OdFile file = OdFile.read(path);
        reports.put(title, file.report());
        return file.table();
    }

    @Override
    public Map<String, ImportReport> reports() {
        return reports;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public boolean serve(Scenario varied) {
        return varied.files().equals(readFor.files()) && varied.city().equals(readFor.city());
    }

    @Override
    public Map<String, String> mistakes(Scenario scenario) {
        Map<String, String> mistakes = new AssignmentKind().mistakes(scenario);
        try {
            if (mistakes.isEmpty()) {
                model(scenario);
            }
        } catch (InputException e) {
            for (Problem problem : e.problems()) {
                mistakes.put(Objects.requireNonNull(problem.key()), problem.message());
            }
        }
        return mistakes;
    }

    @Override
    public AssignmentModel model(Scenario scenario) {
        Built built = last;
        if (built == null || !built.scenario().equals(scenario)) {
            built = new Built(
                    scenario,
                    new AssignmentModel(
                            city(scenario.assignment()),
                            scenario.assignment(),
                            scenario.demand().scale(),
                            scenario.currency()));
            last = built;
        }
        return built.model();
    }

    private AssignmentCity city(Assignment keys) {
        return new AssignmentCity(
                network == null ? AssignmentCity.writtenNetwork(keys) : network,
                trips == null ? AssignmentCity.writtenTrips(keys) : trips,
                fleetTrips);
    }

    @Override
    public String describe(Scenario scenario, Map<String, Object> facts) {
        AssignmentCity city = city(scenario.assignment());
        int nodes = city.network().nodes().size();
        int links = city.network().links().size();
        facts.put("nodes", nodes);
        facts.put("links", links);
        facts.put("pairs", city.trips().pairs().size());
        facts.put("trips", city.trips().total());
        return String.format(
                Locale.ROOT,
                "%,d nodes, %,d links and %,.0f trips",
                nodes,
                links,
                city.trips().total());
    }
}
