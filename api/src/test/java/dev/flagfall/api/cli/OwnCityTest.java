package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A triangle of streets with an island and a one-way dead end, from its files to the folder of results. */
class OwnCityTest {
    private static final String NETWORK = """
            {"directed": true,
             "nodes": [{"id": "=1+1", "x": 1000, "y": 1000}, {"id": 9007199254740993, "x": 2000, "y": 1000},
                       {"id": -7, "x": 2000, "y": 2000}, {"id": "dead end", "x": 2100, "y": 2000},
                       {"id": "island", "x": 9000, "y": 9000}],
             "links": [{"source": "=1+1", "target": 9007199254740993}, {"source": 9007199254740993, "target": -7},
                       {"source": -7, "target": "=1+1"}, {"source": -7, "target": "dead end"}]}
            """;

    @TempDir
    Path dir;

    @BeforeEach
    void writeTheFiles() throws IOException {
        StringBuilder trips = new StringBuilder("pickup_datetime,pickup_x,pickup_y,dropoff_x,dropoff_y\n");
        for (int minute = 10; minute < 50; minute++) {
            trips.append("2024-05-06 08:").append(minute).append(":00,1000,1000,2100,2000\n");
        }
        trips.append("2024-05-06 08:30:00,9000,9000,1000,1000\n");
        Files.writeString(dir.resolve("city.json"), NETWORK);
        Files.writeString(dir.resolve("trips.csv"), trips);
    }

    private Cli run(Path out) {
        return flagfall(
                "run --json --replications 1 --network",
                dir.resolve("city.json"),
                "--trips",
                dir.resolve("trips.csv"),
                "--out",
                out);
    }

    @Test
    void dropsTheIslandSnapsTheDeadEndAndTrapsNoVehicle() throws IOException {
        Cli run = run(dir.resolve("out"));

        assertThat(run.err())
                .containsOnlyOnce("Network:")
                .contains("41 rows, 40 kept", "run.warmUp=10m", "fleets.taxi.size=");
        assertThat(run.json().at("/kpis/requests/mean").asInt()).isEqualTo(30);
        assertThat(run.json().at("/kpis/served/mean").asInt()).isEqualTo(30);
    }

    @Test
    void aCityFileInPlaceOfAScenarioIsPointedToItsOption() {
        assertThat(flagfall("run", dir.resolve("trips.csv")).refusal()).contains("--trips");
        assertThat(flagfall("run", dir.resolve("city.json")).refusal()).contains("--network");
    }

    @Test
    void checkCountsWhatItRead() throws IOException {
        JsonNode network = flagfall("check --json", dir.resolve("city.json")).json();
        JsonNode both = flagfall("check --json", dir.resolve("city.json"), dir.resolve("trips.csv"))
                .json();

        assertThat(Stream.of("nodes", "links", "nodesInFile", "linksInFile")
                        .map(name -> network.get(name).asInt()))
                .containsExactly(3, 3, 5, 4);
        assertThat(Stream.of("rows", "kept").map(name -> both.get(1).get(name).asInt()))
                .containsExactly(41, 40);
    }

    @Test
    void runsSeveralFilesWithZonesAndReadsItsOwnTripsBack() throws IOException {
        Path zones = Files.writeString(dir.resolve("zones.json"), """
                {"type": "Feature", "properties": {"id": "A"},
                 "geometry": {"type": "Polygon", "coordinates": [[[1500, 0], [3000, 0], [3000, 3000], [1500, 3000]]]}}""");
        Path more = Files.writeString(dir.resolve("more.csv"), "pickup_time;from_zone;to_zone\n6.5.2024 08:31;A;A\n");

        Path city = dir.resolve("city.json");
        Path out = dir.resolve("out");

        Cli run = flagfall(
                "run --json --replications 1 --network",
                city,
                "--trips",
                dir.resolve("trips.csv"),
                "--trips",
                more,
                "--zones",
                zones,
                "--out",
                out);

        assertThat(run.err()).contains("2 files, 42 rows, 41 kept", "first on line 42 of trips.csv");
        assertThat(run.json().at("/kpis/requests/mean").asInt()).isEqualTo(31);
        assertThat(flagfall("run --json", out.resolve("scenario.yaml")).json().get("kpis"))
                .isEqualTo(run.json().get("kpis"));
        assertThat(flagfall("check", zones).ok().out()).contains("1 feature, 1 zone");
        assertThat(flagfall("check", out.resolve("trips.csv")).ok().out())
                .contains("31 rows, 31 kept", "seconds after midnight");
    }

    @Test
    void theSavedScenarioGivesTheSameKpis() throws IOException {
        JsonNode first = run(dir.resolve("out")).json();

        assertThat(flagfall("run --json", dir.resolve("out/scenario.yaml"))
                        .json()
                        .get("kpis"))
                .isEqualTo(first.get("kpis"));
    }

    @Test
    void writesEachTableAsVersionedJsonAndAsCsv() throws IOException {
        Path out = dir.resolve("out");
        JsonNode printed = run(out).json();

        for (String table : List.of("kpis", "series", "trips")) {
            JsonNode json =
                    new ObjectMapper().readTree(out.resolve(table + ".json").toFile());
            assertThat(json.get("formatVersion").asInt()).isEqualTo(1);
            assertThat(Files.readAllLines(out.resolve(table + ".csv")))
                    .hasSize(1 + json.get(table).size());
        }
        assertThat(new ObjectMapper().readTree(out.resolve("kpis.json").toFile()))
                .isEqualTo(printed);
        assertThat(Files.readAllLines(out.resolve("trips.csv"))).hasSize(31);
        assertThat(out.toFile().list()).hasSize(9);
    }

    @Test
    void aNodeIdIsNeverASpreadsheetFormula() throws IOException {
        run(dir.resolve("out")).ok();

        assertThat(Files.readAllLines(dir.resolve("out/trips.csv")).get(1).replace("\"", ""))
                .contains(",'=1+1,-7,");
    }

    @Test
    void replacesAnEarlierResultButNeverTheUsersOwnFiles() throws IOException {
        String trips = Files.readString(dir.resolve("trips.csv"));
        run(dir.resolve("out")).ok();
        run(dir.resolve("out")).ok();

        assertThat(flagfall("run", dir.resolve("out/scenario.yaml"), "--out", dir.resolve("out"))
                        .refusal())
                .contains("is an input");
        assertThat(run(dir).refusal()).contains("trips.csv would be overwritten");
        assertThat(run(dir.resolve("city.json")).refusal()).contains("not a folder");
        assertThat(dir.resolve("trips.csv")).hasContent(trips);
    }
}
