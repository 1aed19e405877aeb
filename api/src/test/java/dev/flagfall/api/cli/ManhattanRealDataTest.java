package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.formats.network.NetworkReader;
import dev.flagfall.config.formats.trips.TripReader;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.config.scenario.Traffic.Routing;
import dev.flagfall.simulation.routing.Router;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManhattanRealDataTest {
    private static final Path DATA = Path.of(System.getProperty("flagfall.data", "data"));
    private static final Path NETWORK = DATA.resolve("manhattan/osmnx/manhattan_network.json");
    private static final Path TRIPS = DATA.resolve("manhattan/yellow_tripdata_2016-03_head.csv.gz");

    @BeforeEach
    void needsTheDataFolder() {
        assumeTrue(Files.isDirectory(DATA), "No real data at " + DATA + "; set -Dflagfall.data to its folder");
    }

    @Test
    void thePeakHourHasItsKnownCountsDistanceAndRideTime(@TempDir Path dir) throws IOException {
        Path peak = dir.resolve("peak.csv");
        try (BufferedReader text = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(TRIPS)), StandardCharsets.UTF_8))) {
            Files.write(
                    peak,
                    text.lines()
                            .filter(line -> line.startsWith("Vendor") || isInPeakHour(line))
                            .toList());
        }
        NetworkFile network = NetworkReader.read(NETWORK);
        TripFile file = TripReader.read(List.of(peak), Settings.empty().bind().demand(), network);
        TripTable trips = file.trips();
        Router router = Router.of(network.network(), Routing.DISTANCE, 64);
        List<Integer> timed = IntStream.range(0, trips.size())
                .filter(trip -> !Double.isNaN(trips.rideSeconds(trip)))
                .boxed()
                .toList();

        double metres = timed.stream()
                .mapToDouble(trip -> router.route(trips.origin(trip), trips.destination(trip))
                        .metres())
                .sum();
        double seconds = timed.stream().mapToDouble(trips::rideSeconds).sum();
        assertThat(file.rows()).isEqualTo(11_671);
        assertThat(file.kept()).isEqualTo(10_373);
        assertThat(metres / timed.size()).isCloseTo(2960, withinPercentage(1));
        assertThat(seconds / timed.size() / 60).isCloseTo(11.7, within(0.05));
    }

    private static boolean isInPeakHour(String line) {
        String pickup = line.substring(line.indexOf(',') + 1);
        return pickup.compareTo("2016-03-10 07:25") >= 0 && pickup.compareTo("2016-03-10 08:25") < 0;
    }

    @Test
    void calibrationPredictsThePeakHoursTripsThatItKeptOutOfTheFit(@TempDir Path dir) throws IOException {
        String hour =
                "--set demand.period.from=2016-03-10T07:25 --set demand.period.until=2016-03-10T08:25 --set run.warmUp=0";
        JsonNode report = flagfall(
                        "calibrate --json " + hour + " --network",
                        NETWORK,
                        "--trips",
                        TRIPS,
                        "--out",
                        dir.resolve("city.yaml"))
                .json();

        JsonNode minutes = report.at("/heldOut/minutes");
        assertThat(report.get("trips").asInt()).isEqualTo(10_373);
        assertThat(minutes.get("trips").asInt()).isGreaterThan(1900);
        assertThat(minutes.get("meanError").asDouble()).isCloseTo(0, within(0.05));
        assertThat(minutes.get("medianError").asDouble()).isLessThanOrEqualTo(0.23);
        assertThat(report.at("/heldOut/km/medianError").asDouble(1)).isLessThan(0.1);
    }

    @Test
    void runsWithoutAScenarioAndOccupiesAboutTwoThousandCabs(@TempDir Path out) throws IOException {
        Cli run = flagfall("run --json --replications 1 --network", NETWORK, "--trips", TRIPS, "--out", out)
                .ok();

        JsonNode series =
                new ObjectMapper().readTree(out.resolve("series.json").toFile()).get("series");
        double occupied = series.valueStream()
                .skip(20)
                .mapToDouble(row -> row.get("occupied").asDouble())
                .average()
                .orElseThrow();
        assertThat(run.err()).contains("cut-off", "0,0", "demand.from=2016-03-10T07:");
        assertThat(occupied).isCloseTo(2000, withinPercentage(5));
        assertThat(run.json().at("/kpis/outcomeShare.gaveUp/mean").asDouble()).isLessThan(0.01);
    }
}
