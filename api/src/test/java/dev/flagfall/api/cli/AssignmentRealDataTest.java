package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.formats.network.FlowFile;
import dev.flagfall.config.scenario.Assignment;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.assignment.AssignmentModel;
import dev.flagfall.simulation.assignment.Flows;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** docs/validation-assignment.md says where the expected values come from. */
class AssignmentRealDataTest {
    private static final Path DATA = Path.of(System.getProperty("flagfall.data", "data"));
    private static final String SIOUX_FALLS = "orhp/SiouxFalls/SiouxFalls_net.tntp";
    private static final String SIOUX_TRIPS = "orhp/SiouxFalls/SiouxFalls_trips (GA).tntp";
    private static final String HALF = "assignment.fleet.share=0.5";
    private static final String LISTED = "assignment.fleet.pickupsOnListedPairs=true";

    @BeforeEach
    void needsTheDataFolder() {
        assumeTrue(Files.isDirectory(DATA), "No real data at " + DATA + "; set -Dflagfall.data to its folder");
    }

    private static Setup setup(String network, String trips, String... keys) {
        List<String> files = List.of(
                "model=assignment", "city.network=" + DATA.resolve(network), "demand.trips=" + DATA.resolve(trips));
        return Setup.of(Settings.empty().with("test", files).with("test", List.of(keys)));
    }

    private static AssignmentModel model(String network, String trips, String... keys) {
        return (AssignmentModel) setup(network, trips, keys).model();
    }

    private static Double kpi(AssignmentModel model, Flows flows, String name) {
        return model.kpis(flows).stream()
                .filter(kpi -> kpi.name().equals(name))
                .map(Kpi::value)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "SiouxFalls/SiouxFalls, 0, 0, 4231335.2871",
        "Anaheim/Anaheim, 0, 0, 1286032.1711",
        "Chicago-Sketch/ChicagoSketch, 0.02, 0.04, 17313018.7387"
    })
    void reachesTheBestKnownObjectiveAndFlows(String name, double toll, double distance, double objective) {
        String stem = "tntp/" + name;
        AssignmentModel model = model(
                stem + "_net.tntp",
                stem + "_trips.tntp",
                "assignment.tollWeight=" + toll,
                "assignment.distanceWeight=" + distance);
        double[] published = FlowFile.read(DATA.resolve(stem + "_flow.tntp")).rows().stream()
                .mapToDouble(FlowFile.Row::volume)
                .toArray();

        assertThat(kpi(model, model.flows(), "beckmannObjective")).isCloseTo(objective, within(1e-9 * objective));
        assertThat(model.flows().links().stream().mapToDouble(Flows.Link::flow).toArray())
                .containsExactly(published, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        SIOUX_FALLS + "," + SIOUX_TRIPS + ", 1, 2969.12, 1804661 1775406 1750594 1732965 1723003",
        "orhp/Pittsburgh/pitts_net_new_0716.tntp.txt, orhp/Pittsburgh/pitts_trips_new_0716.tntp.txt, 2.5, 1400, 233591 230893 228915 228964 225408"
    })
    void eachBehaviorTakesItsKnownTimeOnThePapersNetworks(
            String network, String trips, double scale, double empty, String times) {
        AssignmentModel model = model(network, trips, HALF, LISTED, "demand.scale=" + scale);
        double[] ours = Stream.of(Assignment.Behavior.values())
                .mapToDouble(behavior -> kpi(model, model.unsubsidized(behavior), "totalTravelTime"))
                .toArray();

        assertThat(kpi(model, model.flows(), "emptyTrips")).isCloseTo(empty, within(0.005));
        assertThat(ours)
                .containsExactly(
                        Stream.of(times.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1.0));
    }

    @Test
    void aDowntownShareGivesTheAuthorsOwnTable() {
        Path table = DATA.resolve(
                "orhp/SiouxFalls/splitted_demands_downtown_factor_2/ridehailing_alphaRH_0.5_SiouxFalls_trips (GA).tntp");
        AssignmentModel theirs = model(SIOUX_FALLS, SIOUX_TRIPS, LISTED, "assignment.fleet.trips=" + table);
        AssignmentModel ours =
                model(SIOUX_FALLS, SIOUX_TRIPS, LISTED, HALF, "assignment.fleet.downtown=10 11 15 16 17 19");

        assertThat(kpi(ours, ours.flows(), "fleetTime"))
                .isCloseTo(kpi(theirs, theirs.flows(), "fleetTime"), within(0.01));
        assertThat(kpi(ours, ours.flows(), "emptyTrips")).isCloseTo(2996.49, within(0.005));
    }

    @Test
    void siouxFallsHasItsKnownGradientOn10To9And8To16() {
        DoubleList gradient = model(SIOUX_FALLS, SIOUX_TRIPS, HALF, LISTED)
                .respond(DoubleList.of(new double[76]), Map.of("totalTravelTime", 1.0))
                .gradient();

        assertThat(gradient.getDouble(25)).isCloseTo(-1039.9, withinPercentage(0.1));
        assertThat(gradient.getDouble(21)).isCloseTo(-482.6, withinPercentage(0.1));
    }

    @Test
    void theSiouxFallsExampleReachesItsKnownObjectives() throws IOException {
        Path example = Path.of(System.getProperty("flagfall.root"), "examples/sioux-falls-subsidy.yaml");
        JsonNode study = flagfall(
                        "optimize --json --set search.tradeOff=0,0.1,1",
                        example,
                        "--network",
                        DATA.resolve(SIOUX_FALLS),
                        "--trips",
                        DATA.resolve(SIOUX_TRIPS))
                .json();

        List<Integer> known = List.of(1_736_644, 1_756_126, 1_771_483, 1_775_010);
        for (int i = 0; i < known.size(); i++) {
            assertThat(study.at("/tradeOff/points/" + i + "/objective").asDouble())
                    .isBetween(1_723_003.0, known.get(i) + 300.0);
        }
    }

    @Test
    void thePittsburghExampleSavesTimeInItsFirstSteps() throws IOException {
        Path example = Path.of(System.getProperty("flagfall.root"), "examples/pittsburgh-subsidy.yaml");
        Path data = DATA.resolve("orhp/Pittsburgh");
        JsonNode study = flagfall(
                        "optimize --json --set search.gamma=0 --set search.tradeOff=null --set search.evaluations=4",
                        example,
                        "--network",
                        data.resolve("pitts_net_new_0716.tntp.txt"),
                        "--trips",
                        data.resolve("pitts_trips_new_0716.tntp.txt"))
                .json();

        assertThat(study.at("/today/kpis/totalTravelTime/mean").asDouble()).isCloseTo(230_893, within(1.0));
        assertThat(study.at("/tradeOff/points/0/timeSaved").asDouble()).isPositive();
    }

    @Test
    void theShapefileOfItsLinksPutsPittsburghOnTheMap() {
        AssignmentModel model = model(
                "orhp/Pittsburgh/pitts_net_new_0716.tntp.txt",
                "orhp/Pittsburgh/pitts_trips_new_0716.tntp.txt",
                "city.format.nodes=" + DATA.resolve("orhp/Pittsburgh/shpfiles/dtpitts.shp"));

        assertThat(model.network().nodes()).hasSize(247).allSatisfy(node -> {
            assertThat(node.lon()).isCloseTo(-80, within(0.05));
            assertThat(node.lat()).isCloseTo(40.44, within(0.03));
        });
    }

    @Test
    void aGmnsNetworkCarriesAllOfItsDemandTable() {
        AssignmentModel lima = model("gmns/lima", "gmns/lima/demand.csv");

        assertThat(lima.warnings(lima.flows())).isEmpty();
        assertThat(kpi(lima, lima.flows(), "driverTrips") + kpi(lima, lima.flows(), "intrazonalTrips"))
                .isEqualTo(32_041);
    }

    @Test
    void tntpTimesCountAsWrittenUnlessTheirUnitIsSet() {
        String stem =
                "tntp/Berlin-Mitte-Prenzlauerberg-Friedrichshain-Center/berlin-mitte-prenzlauerberg-friedrichshain-center";
        Setup asWritten = setup(stem + "_net.tntp", stem + "_trips.tntp");
        AssignmentModel seconds = (AssignmentModel) asWritten.model();
        AssignmentModel minutes = model(stem + "_net.tntp", stem + "_trips.tntp", "city.format.timeUnit=s");

        assertThat(asWritten.warnings()).singleElement().asString().contains("city.format.timeUnit=s");
        assertThat(kpi(seconds, seconds.flows(), "beckmannObjective"))
                .isCloseTo(60 * kpi(minutes, minutes.flows(), "beckmannObjective"), withinPercentage(1e-6));
    }
}
