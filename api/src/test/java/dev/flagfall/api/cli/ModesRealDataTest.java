package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModesRealDataTest {
    private static final Path DATA = Path.of(System.getProperty("flagfall.data", "data"));

    @BeforeEach
    void needsTheDataFolder() {
        assumeTrue(Files.isDirectory(DATA), "No real data at " + DATA + "; set -Dflagfall.data to its folder");
    }

    @ParameterizedTest
    @CsvSource({
        "nyc_subway.zip, 22 1223 15911 446924 0 554 2018-06-24 2018-11-03",
        "sao_paulo.zip, 19 654 36 860 704 0 2008-01-01 2020-05-01"
    })
    void aFeedHasItsKnownCounts(String feed, String counts) throws IOException {
        JsonNode facts =
                flagfall("check --json", DATA.resolve("gtfs").resolve(feed)).json();

        assertThat(Stream.of("routes", "stops", "trips", "stopTimes", "frequencies", "transfers", "first", "last")
                        .map(name -> facts.get(name).asText()))
                .containsExactly(counts.split(" "));
    }

    @Test
    void saoPauloUsesEveryMode() throws IOException {
        JsonNode kpis = flagfall(
                        "run ../examples/modes/sao-paulo.yaml --json --set modes.zones=12 --network",
                        DATA.resolve("osm/sao_paulo.osm.pbf"),
                        "--set",
                        "transit.feed=" + DATA.resolve("gtfs/sao_paulo.zip"))
                .json()
                .get("kpis");

        assertThat(Stream.of("solo", "transit", "economy", "comfort"))
                .allSatisfy(
                        mode -> assertThat(kpis.at("/share." + mode + "/mean").asDouble())
                                .isPositive());
    }
}
