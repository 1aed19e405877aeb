package dev.flagfall.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PostedFilesTest extends ServedTest {
    private static final String NETWORK = """
            {"directed": false, "nodes": [{"id": 1, "x": 120.1, "y": 30.2}, {"id": 2, "x": 120.11, "y": 30.2}],
             "links": [{"source": 1, "target": 2, "length": 960}]}""";

    private Path outside;

    @BeforeAll
    void layOutFiles() throws IOException {
        outside = Files.createDirectory(data.resolveSibling("data-outside"));
        Files.writeString(outside.resolve("secret.json"), NETWORK);
        Files.createDirectory(data.resolve("city"));
        Files.writeString(data.resolve("city/roads.json"), NETWORK);
        Files.writeString(data.resolve("city/town.yaml"), "extends: hangzhou-live\ncity: {network: roads.json}");
        Files.writeString(data.resolve("leaky.yaml"), "extends: ../data-outside/secret.json");
        Files.createSymbolicLink(data.resolve("inward"), Path.of("city"));
        Files.createSymbolicLink(data.resolve("outward"), outside);
        Files.createSymbolicLink(data.resolve("link-secret.json"), outside.resolve("secret.json"));
        Files.createSymbolicLink(data.resolve("link-absent.json"), outside.resolve("absent.json"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'scenario': 'city/town.yaml'",
                "'scenario': {'extends': 'inward/town.yaml'}",
                "'set': {'city.network': 'city/../city/roads.json'}"
            })
    void filesInTheDataDirectoryAreRead(String fields) {
        String id =
                client.post("{'paused': true, " + fields + "}").ok().get("id").asText();

        assertThat(client.get("/api/runs/" + id + "/network").ok().get("x")).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'scenario': 'PATH'}",
                "{'scenario': {'extends': 'PATH'}}",
                "{'scenario': {'extends': 'hangzhou', 'city': {'network': 'PATH'}}}",
                "{'set': {'CITY.NETWORK': 'PATH'}}",
                "{'set': {'city.network': 'city/roads.json', 'demand.trips': 'PATH'}}"
            })
    void anyOtherFileGetsTheSameRefusalWhetherOrNotItExists(String request) {
        Path fromHome = Path.of(System.getProperty("user.home")).relativize(outside);
        for (String way : List.of(outside + "/", "../data-outside/", "~/" + fromHome + "/", "outward/", "link-")) {
            String present =
                    client.post(request.replace("PATH", way + "secret.json")).refusal(422);
            String absent =
                    client.post(request.replace("PATH", way + "absent.json")).refusal(422);

            assertThat(present).contains("not among the files of the data directory");
            assertThat(present.replace("secret", "absent")).isEqualTo(absent);
        }
    }

    @Test
    void neitherAFileInsideNorAHintLeadsOutsideOrToTheJournals() {
        assertThat(client.post("{'scenario': 'leaky.yaml'}").refusal(422)).contains("not among the files");
        assertThat(client.post("{'scenario': 'journals/lock'}").refusal(422)).contains("not among the files");
        assertThat(client.post("{'scenario': 'link-secret'}").refusal(422)).doesNotContain(".json");
    }

    @Test
    void neitherAFolderNorAShapefileBringsInAFileFromOutside() throws IOException {
        Path shapes = Files.createDirectory(data.resolve("shapes"));
        Files.writeString(shapes.resolve("zones.shp"), "");
        Files.createSymbolicLink(shapes.resolve("zones.dbf"), outside.resolve("secret.json"));
        String request = "{'set': {'city.network': 'city/roads.json', 'demand.trips': 'city', 'demand.zones': '%s'}}";

        assertThat(client.post(request.formatted("shapes")).refusal(422)).contains("not among the files");
        assertThat(client.post(request.formatted("shapes/zones.shp")).refusal(422))
                .contains("not among the files");
    }

    @Test
    void aFileTooLargeForTheMemoryIsNotRead() throws IOException {
        try (var sparse = new RandomAccessFile(data.resolve("huge.json").toFile(), "rw")) {
            sparse.setLength(1L << 30);
        }
        assertThat(client.post("{'set': {'city.network': 'huge.json'}}").refusal(422))
                .contains("of memory");
    }
}
