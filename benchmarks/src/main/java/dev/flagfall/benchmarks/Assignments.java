package dev.flagfall.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.formats.network.FlowFile;
import dev.flagfall.config.scenario.Assignment;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.config.study.Study;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.assignment.AssignmentModel;
import dev.flagfall.simulation.assignment.Flows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The assignment model's speed, and with the argument {@code tables}, the rows of docs/validation-assignment.md. */
public final class Assignments {
    private static final Path DATA = RealData.FOLDER;
    private static final int WARM_UPS = 5;
    private static final int RUNS = 5;
    private static final double CHICAGO_SECONDS = 3;
    private static final double PITTSBURGH_SECONDS = 60;

    private record Case(String name, Path network, Path trips, List<String> keys) {
        static Case tntp(String stem, String... keys) {
            Path folder = DATA.resolve("tntp");
            return new Case(
                    stem, folder.resolve(stem + "_net.tntp"), folder.resolve(stem + "_trips.tntp"), List.of(keys));
        }

        /** It reads the files each time. */
        AssignmentModel model(String... more) {
            List<String> all =
                    new ArrayList<>(List.of("model=assignment", "city.network=" + network, "demand.trips=" + trips));
            all.addAll(keys);
            all.addAll(List.of(more));
            return (AssignmentModel) Setup.of(Settings.empty().with(name, all)).model();
        }
    }

    private static final Case CHICAGO =
            Case.tntp("Chicago-Sketch/ChicagoSketch", "assignment.tollWeight=0.02", "assignment.distanceWeight=0.04");
    private static final Case SIOUX_FALLS = new Case(
            "sioux-falls",
            DATA.resolve("orhp/SiouxFalls/SiouxFalls_net.tntp"),
            DATA.resolve("orhp/SiouxFalls/SiouxFalls_trips (GA).tntp"),
            List.of("assignment.fleet.pickupsOnListedPairs=true"));
    private static final Case PITTSBURGH = new Case(
            "pittsburgh",
            DATA.resolve("orhp/Pittsburgh/pitts_net_new_0716.tntp.txt"),
            DATA.resolve("orhp/Pittsburgh/pitts_trips_new_0716.tntp.txt"),
            List.of("assignment.fleet.pickupsOnListedPairs=true", "demand.scale=2.5"));

    private Assignments() {}

    public static void main(String[] args) throws IOException {
        if (!RealData.has("tntp", "orhp")) {
            return;
        }
        if (args.length == 0) {
            speed();
        } else {
            Stream.of(Case.tntp("SiouxFalls/SiouxFalls"), Case.tntp("Anaheim/Anaheim"), CHICAGO)
                    .forEach(Assignments::published);
            for (Case paper : List.of(SIOUX_FALLS, PITTSBURGH)) {
                behaviors(paper, "assignment.fleet.share=0.5");
                behaviors(paper, "assignment.fleet.share=0.8");
                tradeOff(paper);
            }
            behaviors(SIOUX_FALLS, "assignment.fleet.share=0.5", "assignment.fleet.downtown=10 11 15 16 17 19");
            behaviors(SIOUX_FALLS, "assignment.fleet.share=1");
            randomStarts();
        }
    }

    private static void speed() throws IOException {
        double[] reading = new double[RUNS];
        double[] solving = new double[RUNS];
        for (int run = -WARM_UPS; run < RUNS; run++) {
            Stopwatch watch = new Stopwatch();
            AssignmentModel model = CHICAGO.model();
            reading[Math.max(0, run)] = watch.seconds();
            watch = new Stopwatch();
            require(kpi(model, model.flows(), "relativeGap") <= 1e-10, "Chicago Sketch misses its gap");
            solving[Math.max(0, run)] = watch.seconds();
        }
        Spread read = Spread.of(reading);
        Spread solved = Spread.of(solving);
        read.print("Chicago Sketch, reading and checks", "s");
        solved.print("Chicago Sketch, solving", "s");
        Stopwatch watch = new Stopwatch();
        int evaluations = study(PITTSBURGH).get("evaluations").size();
        double study = watch.seconds();
        System.out.printf(Locale.ROOT, "Pittsburgh's study, %d evaluations: %.1f s%n", evaluations, study);
        require(
                read.median() + solved.median() <= CHICAGO_SECONDS && study <= PITTSBURGH_SECONDS,
                "a target is missed");
    }

    private static void published(Case network) {
        AssignmentModel model = network.model();
        List<Flows.Link> ours = model.flows().links();
        List<FlowFile.Row> known = FlowFile.read(DATA.resolve("tntp/" + network.name() + "_flow.tntp"))
                .rows();
        double furthest = IntStream.range(0, ours.size())
                .mapToDouble(
                        link -> Math.abs(ours.get(link).flow() - known.get(link).volume()))
                .max()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "| %s | %,.4f | %.1e | %.0f |%n",
                network.name(),
                kpi(model, model.flows(), "beckmannObjective"),
                furthest,
                kpi(model, model.flows(), "rounds"));
    }

    private static void behaviors(Case network, String... keys) {
        AssignmentModel model = network.model(keys);
        for (Assignment.Behavior behavior : Assignment.Behavior.values()) {
            Flows flows = model.unsubsidized(behavior);
            System.out.printf(
                    Locale.ROOT,
                    "| %s %s | %s | %,.0f | %,.0f | %.3f | %,.2f |%n",
                    network.name(),
                    List.of(keys),
                    Study.word(behavior),
                    kpi(model, flows, "totalTravelTime"),
                    kpi(model, flows, "fleetTime"),
                    kpi(model, flows, "unfairness.max"),
                    kpi(model, flows, "emptyTrips"));
        }
    }

    private static void tradeOff(Case network) throws IOException {
        for (JsonNode point : study(network).at("/tradeOff/points")) {
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %,.0f | %,.0f | %,.0f |%n",
                    network.name(),
                    point.get("gamma"),
                    point.get("objective").asDouble(),
                    point.get("timeSaved").asDouble(),
                    point.get("subsidy").asDouble());
        }
    }

    private static void randomStarts() throws IOException {
        JsonNode study =
                study(SIOUX_FALLS, "--set=search.gamma=0", "--set=search.tradeOff=null", "--set=search.randomStarts=3");
        for (JsonNode descent : study.at("/tradeOff/descents")) {
            double best = descent.get("objective")
                    .valueStream()
                    .mapToDouble(JsonNode::asDouble)
                    .min()
                    .orElseThrow();
            System.out.printf(Locale.ROOT, "| Start %s | %,.0f |%n", descent.get("start"), best);
        }
    }

    private static JsonNode study(Case network, String... options) throws IOException {
        Stream<String> command = Stream.of(
                "optimize",
                "examples/" + network.name() + "-subsidy.yaml",
                "--json",
                "--network=" + network.network(),
                "--trips=" + network.trips());
        return new ObjectMapper().readTree(Results.output(command, options));
    }

    private static double kpi(AssignmentModel model, Flows flows, String name) {
        Kpi found = model.kpis(flows).stream()
                .filter(kpi -> kpi.name().equals(name))
                .findFirst()
                .orElseThrow();
        return Objects.requireNonNull(found.value());
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalStateException(otherwise);
        }
    }
}
