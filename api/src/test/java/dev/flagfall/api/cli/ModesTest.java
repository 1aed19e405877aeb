package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.modes.ModeModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mode equilibrium against the values of docs/validation-modes.md, and through the commands. */
class ModesTest {
    private static final String SIOUX_FALLS = "sioux-falls-modes";

    /** The platform can serve 50 an hour, and a pickup takes 10 hours. */
    private static final String TOY = """
            model: modes
            passengers.valueOfTimePerMinute: 0
            fleets.cab: {size: 1000, fare.base: 20, valueOfTime.waitingPerHour: 0.5}
            modes:
              solo: {base: 30, perKm: 0}
              linear: {base: 100h, perRider: 1h}
              links.road: {from: a, to: b, time: 10h, distance: 10mi}
              trips.all: {from: a, to: b, perHour: 100}
            """;

    @TempDir
    Path dir;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(dir.resolve(name), text);
    }

    private static Map<String, @Nullable Double> kpis(Object scenario, String keys) {
        Settings settings = Settings.load(scenario.toString()).with("keys", List.of(keys.split(" ")));
        Map<String, @Nullable Double> kpis = new HashMap<>();
        ((ModeModel) Setup.of(settings).model()).kpis().forEach(kpi -> kpis.put(kpi.name(), kpi.value()));
        return kpis;
    }

    private static double mean(JsonNode result, String kpi) {
        return result.get("kpis").get(kpi).get("mean").asDouble();
    }

    @ParameterizedTest
    @CsvSource({
        "modes.waiting=mm1, 25000, 501",
        "modes.waiting=md1, 50000, 1001",
        "modes.waiting=mg1 modes.serviceVariation=3, 25000, 505",
        "modes.waiting=gg1 modes.arrivalVariation=2 modes.serviceVariation=0, 25000, 502",
        "modes.waiting=linear modes.solo.base=100, 50, 1",
        "modes.waiting=linear modes.solo.base=90, 30, 1",
        "modes.waiting=pickupOnly, 50, 1",
        "modes.waiting=pickupOnly modes.solo.base=24, 0, 1"
    })
    void onePairHasItsExactRiders(String keys, double numerator, double denominator) throws IOException {
        assertThat(kpis(write("toy.yaml", TOY), keys).get("share.cab"))
                .isCloseTo(numerator / denominator / 100, within(1e-8));
    }

    @Test
    void cheaperTransitTakesTheRestAndDrivesNoMiles() throws IOException {
        Path toy = write("toy.yaml", TOY + "transit.lines.rail.stops: [a, b]");
        double riders = 12500.0 / 251;

        Map<String, @Nullable Double> kpis = kpis(toy, "transit.fare.base=27.5");

        assertThat(kpis.get("share.cab")).isCloseTo(riders / 100, within(1e-8));
        assertThat(kpis.get("share.transit")).isCloseTo(1 - riders / 100, within(1e-8));
        assertThat(kpis.get("vehicleMiles")).isCloseTo(20 * riders, within(1e-5));
        assertThat(kpis.get("vehicleMilesWithTransit")).isCloseTo(1000 + 10 * riders, within(1e-5));
        assertThat(kpis.get("profit.cab")).isCloseTo(20 * riders, within(1e-5));
        assertThat(kpis(toy, "transit.fare.base=30")).as("a tie").containsEntry("share.transit", 0.0);
    }

    @ParameterizedTest
    @CsvSource({"300, 0.4515, 11925, 3.463", "400, 0.6026, 15914, 3.462", "40000, 1, 25200, 0.105"})
    void siouxFallsHasItsKnownEquilibria(int cars, double share, double emptyMiles, double waitingCost) {
        var kpis = kpis(SIOUX_FALLS, "fleets.alpha.size=%d fleets.beta.size=%d".formatted(cars, cars));

        assertThat(kpis.get("hailShare")).isCloseTo(share, within(5e-5));
        assertThat(kpis.get("emptyMiles")).isCloseTo(emptyMiles, within(0.5));
        assertThat(kpis.get("vehicleMiles")).isCloseTo(28_800 + emptyMiles, within(0.5));
        assertThat(kpis.get("waitingCost")).isCloseTo(waitingCost, within(5e-4));
    }

    /** One more rider would be fetched from so far that the ride cost more than driving. */
    @Test
    void anEquilibriumWithAHandfulOfRidersIsFound() {
        var kpis = kpis(
                SIOUX_FALLS, "fleets.alpha.valueOfTime.waitingPerHour=30 fleets.beta.valueOfTime.waitingPerHour=20");

        assertThat(kpis.get("share.beta")).isBetween(1e-7, 1e-4);
        assertThat(kpis.get("pickupTime")).isCloseTo(21.5, within(1e-3));
    }

    @Test
    void theFittedPricesGiveTheLinearEquilibrium() {
        var kpis = kpis("../examples/modes/sioux-falls-linear.yaml", "modes.tolerance=1e-8");

        assertThat(kpis.get("hailShare")).isCloseTo(0.6510, within(5e-5));
        assertThat(kpis.get("share.alpha")).isCloseTo(602.9 / 2000, withinPercentage(0.01));
        assertThat(kpis.get("share.beta")).isCloseTo(699.1 / 2000, withinPercentage(0.01));
        assertThat(kpis.get("vehicleMiles")).isCloseTo(46_322, within(0.5));
        assertThat(kpis.get("waitingCost")).isCloseTo(572.2, within(0.05));
    }

    @Test
    void aRunWritesEachPairAndMode() throws IOException {
        JsonNode run = flagfall("run " + SIOUX_FALLS + " --json --out", dir).json();

        assertThat(mean(run, "residual")).isLessThanOrEqualTo(1e-8);
        List<String> rows = Files.readAllLines(dir.resolve("pairs.csv"));
        assertThat(rows).hasSize(1 + 6 * 4);
        assertThat(rows.stream()
                        .filter(row -> row.contains(",beta,"))
                        .mapToDouble(row -> cell(row, 5))
                        .sum())
                .isCloseTo(2000 * mean(run, "share.beta"), within(1e-6));
        assertThat(Files.readAllLines(dir.resolve("dispatch.csv")).stream()
                        .skip(1)
                        .mapToDouble(row -> cell(row, 3) * cell(row, 4))
                        .sum())
                .isCloseTo(mean(run, "emptyMiles"), within(1e-6));
        assertThat(flagfall("run --json", dir.resolve("scenario.yaml")).json().get("kpis"))
                .isEqualTo(run.get("kpis"));
    }

    private static double cell(String row, int column) {
        return Double.parseDouble(row.split(",", -1)[column]);
    }

    @Test
    void anUnconvergedRunGivesNoFigures() throws IOException {
        JsonNode run = flagfall("run " + SIOUX_FALLS + " --set modes.maxRounds=1 --json")
                .json();

        assertThat(mean(run, "residual")).isGreaterThan(1e-8);
        assertThat(run.at("/kpis/vehicleMiles/mean").isNull()).isTrue();
        assertThat(run.get("warnings").toString()).contains("did not converge");
    }

    @Test
    void aSweepAndAStudyVaryFleetsAndFares() throws IOException {
        assertThat(flagfall("sweep " + SIOUX_FALLS + " --set fleets.beta.size=300 --vary fleets.alpha.size=300,400")
                        .ok()
                        .out())
                .contains("40,725");
        Path study = write("study.yaml", """
                scenario: sioux-falls-modes
                variables: {fleets.alpha.fare.base: {choices: [3, 4, 50]}}
                objectives: {profit.alpha: max}
                search: {method: sobol, evaluations: 3}
                """);

        JsonNode best = flagfall("optimize --json", study, "--out", dir.resolve("study"))
                .json()
                .get("recommended");

        assertThat(best.at("/variables/fleets.alpha.fare.base").asInt()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            modes.links.road.oneWay=true        | toy.yaml:8: modes.trips.all: a is unreachable from b: no road leads back
            modes.trips.all.to=c                | the city's roads have no node or zone c
            fleets.cab.size=0                   | fleets.cab.size: a fleet of zero cars
            fleets.cab.cost.perKm=-1            | fleets.cab.cost.perKm: expected a value from 0
            fleets.cab.valueOfTime=null         | passengers.valueOfTimePerMinute: must be above 0
            transit.lines.bus.stops=[a,x]       | transit.lines.bus.stops: the city's roads have no node x
            """)
    void checkNamesTheCause(String key, String message) throws IOException {
        assertThat(flagfall("check --set " + key, write("toy.yaml", TOY)).refusal())
                .contains(message);
    }

    @Test
    void aTablesPairsAvoidCentroidsAndMustBeConnected() throws IOException {
        Path network = write("city_net.tntp", """
                <NUMBER OF ZONES> 4
                <NUMBER OF NODES> 5
                <FIRST THRU NODE> 5
                <NUMBER OF LINKS> 6
                <END OF METADATA>
                1 3 9 1 1 0 1 0 0 1 ;
                3 2 9 1 1 0 1 0 0 1 ;
                1 5 9 4 4 0 1 0 0 1 ;
                5 2 9 4 4 0 1 0 0 1 ;
                2 1 9 3 3 0 1 0 0 1 ;
                4 1 9 3 3 0 1 0 0 1 ;
                """);
        Path trips = write("trips.csv", "origin,destination,trips\n1,2,20\n2,2,5\n");
        Path city = write(
                "city.yaml",
                "{model: modes, city.network: %s, demand.trips: trips.csv, modes.period: 2h}"
                        .formatted(network.getFileName()));

        JsonNode run = flagfall("run --json", city).json();

        assertThat(mean(run, "vehicleMiles")).isCloseTo(10 * 8, within(1e-9));
        assertThat(run.get("warnings").toString()).contains("20.0% of the trips end in the zone where they start");
        Files.writeString(trips, "origin,destination,trips\n1,2,20\n1,4,5\n");
        assertThat(flagfall("check", city).refusal()).contains("demand.trips: 4 is unreachable from 1");
    }

    @Test
    void linesReplaceAnInheritedFlatWait() {
        flagfall("check hangzhou --set transit.lines.bus.stops=[1,2]").ok();
        assertThat(flagfall("check hangzhou --set transit.lines.bus.stops=[1,2] --set transit.waiting=1m")
                        .refusal())
                .contains("transit.waiting: has no effect");
    }

    /** Every trip is the one block between two nodes, which a tram serves and which takes 12 minutes to walk. */
    @Test
    void aMarketsPassengersPriceTransitFromItsLines() throws IOException {
        write("street.json", """
                {"directed": false, "nodes": [{"id": "a", "x": 1000, "y": 1000}, {"id": "b", "x": 2000, "y": 1000}],
                 "links": [{"source": "a", "target": "b", "length": 1000, "travel_time": 60}]}
                """);
        Path town = write("town.yaml", """
                city.network: street.json
                run: {warmUp: 0s, duration: 20m, replications: 1}
                demand.perMinute: 2
                passengers: {valueOfTimePerMinute: 1, patience: 2m}
                fleets.cab: {size: 0, fare.base: 5}
                transit: {fare.base: 1.5, lines.tram: {stops: [a, b], minutes: [3], headway: 8m}}
                """);

        JsonNode run = flagfall("run --json", town).json();

        assertThat(mean(run, "transitCost")).isCloseTo(1.5 + 4 + 3, within(1e-9));
        assertThat(mean(run, "giveUpCost")).isCloseTo(8.5 + 2 + (3 - 1), within(1e-9));
        assertThat(mean(
                        flagfall("run --json --set transit.lines.tram.headway=1h", town)
                                .json(),
                        "transitCost"))
                .isCloseTo(12, within(1e-9));
    }
}
