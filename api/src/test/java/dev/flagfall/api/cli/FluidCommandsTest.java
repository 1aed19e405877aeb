package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FluidCommandsTest {
    private static final String PROFIT = "/kpis/platformProfit/mean";

    @Test
    void aStudyStartsFromAnothersResultAndItsRecommendationRepeats(@TempDir Path dir) throws IOException {
        Path first = dir.resolve("static");
        Path second = dir.resolve("dynamic");
        JsonNode constant = flagfall("optimize pricing-static --json --set search.evaluations=200 --out", first)
                .json();
        JsonNode dynamic = flagfall(
                        "optimize pricing-dynamic --json --set search.evaluations=90 --set search.population=10 --out",
                        second,
                        "--set",
                        "search.start=" + first)
                .json();

        double before = constant.at("/recommended" + PROFIT).asDouble();
        double after = dynamic.at("/recommended" + PROFIT).asDouble();
        assertThat(dynamic.at("/evaluations/0" + PROFIT).asDouble()).isEqualTo(before);
        assertThat(after).isGreaterThan(before);
        assertThat(dynamic.at("/recommended/variables/fleets.rideHail.fare.perKm"))
                .hasSize(12);
        assertThat(flagfall("run --json", second.resolve("recommended.yaml"))
                        .json()
                        .at(PROFIT)
                        .asDouble())
                .isEqualTo(after);
        assertThat(Files.readAllLines(second.resolve("evaluations.csv"))).hasSize(91);
    }

    @Test
    void tripRecordsGiveTheDemandOfEachMinuteWithoutANetwork(@TempDir Path dir) throws IOException {
        Path trips = Files.writeString(dir.resolve("trips.csv"), """
                pickup_time,dropoff_time,pickup_lon,pickup_lat,dropoff_lon,dropoff_lat
                2024-03-13 08:00:00,2024-03-13 08:30:00,10.1,50.1,10.2,50.2
                2024-03-13 08:00:59,2024-03-13 08:30:59,10.1,50.1,10.2,50.2
                2024-03-13 08:02:00,2024-03-13 08:32:00,10.1,50.1,10.2,50.2
                """);
        Path out = dir.resolve("out");
        Cli run = flagfall(
                "run pricing-peak --json --set demand.scale=100 --set fluid.speed=null --set run.duration=null --trips",
                trips,
                "--out",
                out);

        assertThat(run.json().at("/kpis/travelers/mean").asDouble()).isCloseTo(300, within(1e-9));
        assertThat(run.err()).contains("20.00km/h");
        List<String> series = Files.readAllLines(out.resolve("series.csv"));
        int column = List.of(series.get(0).split(",")).indexOf("travelers");
        assertThat(series.stream().skip(1).map(row -> row.split(",", -1)[column]))
                .containsExactly("200.0", "0.0", "100.0");
    }

    @Test
    void recordsAloneGiveAMarketWhoseWaitsDoNotDependOnItsSize(@TempDir Path dir) throws IOException {
        StringBuilder rows =
                new StringBuilder("pickup_time,dropoff_time,pickup_lon,pickup_lat,dropoff_lon,dropoff_lat,fare\n");
        for (int minute = 10; minute < 50; minute++) {
            rows.append(
                    "2024-03-13 08:" + minute + ":00,2024-03-13 08:" + (minute + 10) + ":00,10.1,50.1,10.2,50.2,20\n");
        }
        Path trips = Files.writeString(dir.resolve("trips.csv"), rows);
        String run = "run --json --set model=fluid --set fluid.tripLength=5km --set demand.scale=";
        JsonNode small = flagfall(run + "100 --trips", trips).json();
        JsonNode large = flagfall(run + "1000 --trips", trips).json();

        assertThat(small.get("warnings")).isEmpty();
        assertThat(small.at("/kpis/meanFare/mean").asDouble()).isCloseTo(20, within(1e-9));
        for (String wait : List.of("answerTime", "pickupTime", "taxiWaitTime")) {
            assertThat(small.at("/kpis/" + wait + "/mean").asDouble())
                    .isCloseTo(large.at("/kpis/" + wait + "/mean").asDouble(), withinPercentage(1));
        }
        assertThat(10 * small.at(PROFIT).asDouble()).isCloseTo(large.at(PROFIT).asDouble(), withinPercentage(1));
    }

    @Test
    void aScenarioThatTheModelCannotRunIsRefused() {
        assertThat(flagfall("run --set model=fluid").refusal()).contains("rideHail and taxi");
        assertThat(flagfall("run pricing-peak --set run.step=7m").refusal()).contains("whole number of steps");
        assertThat(flagfall("run pricing-peak --set run.duration=30d").refusal())
                .contains("limit");
        assertThat(flagfall("run pricing-peak --set fleets.taxi.cancelPenalty=1")
                        .refusal())
                .contains("street");
    }
}
