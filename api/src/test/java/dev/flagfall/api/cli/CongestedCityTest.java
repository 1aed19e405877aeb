package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A one-way triangle with a zone file and records of other cars, through the commands. */
class CongestedCityTest {
    private static final String NETWORK = """
            {"directed": true,
             "nodes": [{"id": 1, "x": 1000, "y": 1000}, {"id": 2, "x": 2000, "y": 1000}, {"id": 3, "x": 2000, "y": 2000}],
             "links": [{"source": 1, "target": 2, "lanes": "4", "oneway": false},
                       {"source": 2, "target": 3, "lanes": ["1", "3"], "oneway": true}, {"source": 3, "target": 1}]}
            """;

    private static final String SCENARIO = """
            city.network: city.json
            run: {startTime: 8h, warmUp: 0s, duration: 40m, replications: 2}
            demand.perMinute: 0.5
            fleets.car: {size: 5, fare.perKm: 2}
            traffic: {speed: mfd, zoneFile: zones.csv, background.trips: cars.csv}
            """;

    @TempDir
    Path dir;

    private Path scenario;

    @BeforeEach
    void writeTheFiles() throws IOException {
        StringBuilder cars = new StringBuilder("pickup_datetime,pickup_x,pickup_y,dropoff_x,dropoff_y\n");
        for (int car = 0; car < 100; car++) {
            cars.append(
                    "2024-05-06 %02d:%02d:30,1000,1000,2000,2000\n".formatted(7 + (car + 50) / 60, (car + 50) % 60));
        }
        Files.writeString(dir.resolve("city.json"), NETWORK);
        Files.writeString(dir.resolve("cars.csv"), cars);
        Files.writeString(dir.resolve("zones.csv"), "node,zone\n1,Old Town\n2,harbor\n3,harbor\n");
        scenario = Files.writeString(dir.resolve("city.yaml"), SCENARIO);
    }

    @Test
    void theFilesGiveTheZonesTheirLanesAndTheOtherTraffic() throws IOException {
        Cli run = flagfall("run --json --set fleets.car.size=0", scenario);

        assertThat(run.err()).contains("Zones: 3 rows, 2 zones", "traffic.background.from=2024-05-06T08:00");
        assertThat(run.json().at("/kpis/backgroundTrips/mean").asInt()).isEqualTo(40);
        // A car a minute for a little over 4 minutes each, on 4 km of lane, once the first has got through.
        assertThat(run.json().at("/kpis/zoneDensity.harbor/mean").asDouble()).isCloseTo(0.97, within(0.03));
        assertThat(run.json().at("/kpis/zoneSpeed.Old_Town/mean").asDouble()).isBetween(25.0, 30.01);
    }

    @Test
    void aWarningNamesTheZoneInGridlock() {
        Cli run =
                flagfall("run --set zones.harbor.criticalDensity=0.5", scenario).ok();

        assertThat(run.err()).containsPattern("warning: Gridlock in [^\n]*harbor for \\d");
        assertThat(run.out()).containsPattern("\nharbor +\\d").contains("delayRatio");
        assertThat(flagfall("run", scenario).ok().err()).doesNotContain("Gridlock");
    }

    @Test
    void aZoneThatIsNotThereIsRefusedWithThoseThatAre() {
        assertThat(flagfall("check --set zones.z1.radius=1km", scenario).refusal())
                .contains("zones.z1: the city has no such zone; it has harbor, Old_Town");
        assertThat(flagfall("compare metropolis --vs changes.1h.zones.z11.radius=1km")
                        .refusal())
                .contains("z9, z10");
    }

    @Test
    void aVariationKeepsTheFilesAndTheirDerivedStart() throws IOException {
        JsonNode compared = flagfall(
                        "compare --json", scenario, "--vs", "traffic.routing=current", "city.center.origins=3")
                .json();

        assertThat(compared.at("/b/kpis/backgroundTrips/mean").asInt()).isEqualTo(40);
        assertThat(compared.at("/differences/zoneSpeed.harbor/mean").isNumber()).isTrue();
    }

    @Test
    void recordsThatMissTheRunGetAWarning() {
        assertThat(flagfall("check --set traffic.background.from=2024-05-06T09:10", scenario)
                        .ok()
                        .err())
                .contains("The background trips do not cover the run");
    }
}
