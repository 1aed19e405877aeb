package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real networks of each kind run a market, in which most passengers are served. */
class MarketsRealDataTest {
    private static final Path DATA = Path.of(System.getProperty("flagfall.data", "data"));

    @ParameterizedTest
    @CsvSource({
        "osm/monaco.osm.gz,",
        "osm/sao_paulo.osm.pbf,",
        "matsim/mielec, matsim/mielec/plans_only_taxi_4.0.xml.gz",
        "gmns/lima, gmns/lima/demand.csv"
    })
    void servesItsDemand(String network, String trips) throws IOException {
        assumeTrue(Files.isDirectory(DATA), "No real data at " + DATA + "; set -Dflagfall.data to its folder");
        String command =
                "run --json --replications 1 --set run.warmUp=0s --set run.duration=1h --set fleets.taxi.size=300 --set ";
        Cli run = trips == null
                ? flagfall(
                        command
                                + "demand.modeChoice=false --set demand.perMinute=3 --set fleets.taxi.workModeChoice=false --network",
                        DATA.resolve(network))
                : flagfall(
                        command + "demand.scale=" + (trips.endsWith(".csv") ? 0.01 : 1) + " --network",
                        DATA.resolve(network),
                        "--trips",
                        DATA.resolve(trips));
        JsonNode kpis = run.json().get("kpis");
        assertThat(kpis.at("/served/mean").asDouble())
                .isGreaterThan(Math.max(20, 0.8 * kpis.at("/requests/mean").asDouble()));
    }
}
