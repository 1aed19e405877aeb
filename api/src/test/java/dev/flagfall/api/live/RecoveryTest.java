package dev.flagfall.api.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.Client;
import dev.flagfall.api.TestServer;
import dev.flagfall.api.cli.Flagfall;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
    private static final String NETWORK = """
            {"directed": false, "nodes": [{"id": 1, "x": 120.1, "y": 30.2}, {"id": 2, "x": 120.11, "y": 30.2}],
             "links": [{"source": 1, "target": 2, "length": 960}]}""";
    private static final String TRIPS =
            "pickup_datetime,pickup_longitude,pickup_latitude,dropoff_longitude,dropoff_latitude\n"
                    + IntStream.range(10, 60)
                            .mapToObj(minute -> "2024-05-06 08:" + minute + ":00,120.1,30.2,120.11,30.2\n")
                            .collect(Collectors.joining());

    @TempDir
    Path data;

    private final List<Process> children = new ArrayList<>();

    @AfterEach
    void killChildren() {
        children.forEach(Process::destroyForcibly);
    }

    private Client serveInChild() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder child = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx512m",
                        Flagfall.class.getName(),
                        "serve",
                        "--port",
                        "0",
                        "--data",
                        data.toString())
                .redirectError(data.resolve("err").toFile());
        child.environment().putAll(Map.of("CLASSPATH", System.getProperty("java.class.path"), "FLAGFALL_TOKEN", "abc"));
        children.add(child.start());
        String address = children.get(children.size() - 1).inputReader().readLine();
        assertThat(address).matches("http://127.0.0.1:\\d+/#token=abc");
        return new Client(URI.create(address), "Authorization", "Bearer abc");
    }

    private TestServer serve() {
        return TestServer.start("--data", data.toString());
    }

    /** All that a run shows, but for the numbering of its updates. */
    private static List<Object> state(Client client, String run) {
        JsonNode json = ((ObjectNode) client.get(run).ok()).without("revision");
        return List.of(
                json,
                client.get(run + "/history").ok(),
                client.get(run + "/map").ok(),
                client.get(run + "/scenario").text());
    }

    @Test
    void aKilledServerComesBackWithEveryAcknowledgedChange() throws Exception {
        Client before = serveInChild();
        before.delete("/api/runs/1").ok();
        String paused = before.startTown("'speed': 'max', 'name': 'Steered', 'set': {'changes.9000d.demand.scale': 2}");
        before.awaitTime(paused, 600);
        long cut = before.patch(paused, "{'set': {'fleets.cab.size': 9}}")
                .ok()
                .get("time")
                .asLong();
        before.awaitTime(paused, cut + 600);
        before.patch(paused, "{'paused': true, 'speed': 30000, 'set': {'dispatch.radius': '1km'}}")
                .ok();
        List<Object> pausedState = state(before, paused);
        String running = before.startTown("'speed': 6000");
        before.awaitTime(running, 600);
        JsonNode acknowledged =
                before.patch(running, "{'set': {'fleets.cab.fare.perKm': 3}}").ok();
        long seen = before.awaitTime(running, acknowledged.get("time").asLong() + 60)
                .get("time")
                .asLong();

        children.get(0).destroyForcibly().waitFor();

        try (TestServer server = serve()) {
            Client after = new Client(server.uri());
            assertThat(after.awaitStatus(running, "running").get("time").asLong())
                    .isGreaterThanOrEqualTo(seen);
            assertThat(after.get(running).ok().get("changes")).isEqualTo(acknowledged.get("changes"));
            long stood = after.awaitStatus(paused, "paused").get("time").asLong();
            assertThat(state(after, paused)).isEqualTo(pausedState);
            assertThat(after.get("/api/runs").ok().findValuesAsText("id")).containsExactly("2", "3");
            after.patch(paused, "{'paused': false}").ok();
            after.awaitTime(paused, stood + 600);
        }
    }

    /** Users hold such journals. If this fails, keep the old course for them rather than writing the file again. */
    @Test
    void aJournalOfVersion1ComesBackAsItWas() throws IOException {
        try (InputStream stored = RecoveryTest.class.getResourceAsStream("version-1.journal")) {
            Files.copy(stored, Files.createDirectories(data.resolve("journals")).resolve("1.journal"));
        }

        try (TestServer server = serve()) {
            JsonNode run = new Client(server.uri()).awaitStatus("/api/runs/1", "paused");

            assertThat(run.get("time").asLong()).isEqualTo(13380);
            assertThat(run.at("/kpis/served/mean").asDouble()).isEqualTo(32055);
            assertThat(run.at("/kpis/passengerCost/mean").asDouble()).isEqualTo(32.91973533653186);
            assertThat(run.at("/kpis/platformProfit/mean").asDouble()).isEqualTo(37152.17900034184);
        }
    }

    @Test
    void aServerHoldsItsDataDirectoryUntilASignalEndsItCleanly() throws Exception {
        Client client = serveInChild();
        assertThatThrownBy(this::serve).hasMessageContaining("is in use by another flagfall serve");

        try (Client.Events events = client.stream("/api/runs/1")) {
            children.get(0).toHandle().destroy();
            // A stream that was cut off would throw.
            assertThat(events.lines().lines()).anyMatch(line -> line.startsWith("data: "));
        }

        assertThat(children.get(0).waitFor()).isEqualTo(128 + 15);
        assertThat(Files.readAllLines(data.resolve("err")))
                .singleElement()
                .asString()
                .contains("Ctrl-C");
        assertThat(data.resolve("journals/1.journal")).exists();
    }

    @Test
    void aFinishedRunOfTripRecordsComesBackAndNoIdIsGivenTwice() throws IOException {
        Files.writeString(data.resolve("roads.json"), NETWORK);
        Files.writeString(data.resolve("trips.csv"), TRIPS);
        List<Object> finished;
        try (TestServer server = serve()) {
            Client client = new Client(server.uri());
            client.post("{'speed': 'max', 'scenario': {'city.network': 'roads.json', 'demand.trips': 'trips.csv'}}")
                    .ok();
            assertThat(client.awaitStatus("/api/runs/2", "finished")
                            .at("/kpis/requests/mean")
                            .asInt())
                    .isPositive();
            finished = state(client, "/api/runs/2");
            client.delete(client.startTown("'paused': true")).ok();
        }
        try (TestServer server = serve()) {
            Client client = new Client(server.uri());
            client.awaitStatus("/api/runs/2", "finished");
            assertThat(state(client, "/api/runs/2")).isEqualTo(finished);
            assertThat(client.startTown("'paused': true")).isEqualTo("/api/runs/4");
        }
    }

    @Test
    void aDataDirectoryCanBeMovedWithTheFilesInIt() throws IOException {
        Path first = Files.createDirectory(data.resolve("first"));
        Files.writeString(first.resolve("roads.json"), NETWORK);
        try (TestServer server = TestServer.start("--data", first.toString())) {
            new Client(server.uri()).startTown("'paused': true, 'set': {'city.network': 'roads.json'}");
        }

        try (TestServer server = TestServer.start(
                "--data", Files.move(first, data.resolve("second")).toString())) {
            Client client = new Client(server.uri());
            client.awaitStatus("/api/runs/2", "paused");
            assertThat(client.get("/api/runs/2/network").ok().get("x")).hasSize(2);
        }
    }

    @Test
    void aRunThatCannotBeRecoveredSaysWhyAndKeepsItsJournal() throws IOException {
        Files.writeString(data.resolve("roads.json"), NETWORK);
        try (TestServer server = serve()) {
            Client client = new Client(server.uri());
            client.startTown("'paused': true, 'set': {'city.network': 'roads.json'}");
            IntStream.range(0, 4).forEach(unused -> client.startTown("'paused': true"));
        }
        Files.writeString(data.resolve("roads.json"), NETWORK.replace("960", "961"));
        Files.writeString(journal(3), Files.readString(journal(3)).replace("journal 1", "journal 2"));
        Files.writeString(journal(4), Files.readString(journal(4)).replace("size: 30", "size: 31"));
        Journal.read(journal(5)).append(new Mark(60_000, List.of(1L), Status.PAUSED, Speed.USUAL, Map.of()), false);
        Journal.read(journal(6))
                .append(
                        new Mark(Duration.ofDays(90_000).toMillis(), List.of(), Status.PAUSED, Speed.USUAL, Map.of()),
                        false);
        Map<Integer, String> causes = Map.of(
                2,
                "roads.json: has changed",
                3,
                "needs a newer flagfall",
                4,
                "4.journal:2: is damaged",
                5,
                "took another course");
        Map<Integer, String> texts = new TreeMap<>();
        for (int id : causes.keySet()) {
            texts.put(id, Files.readString(journal(id)));
        }

        try (TestServer server = serve()) {
            Client client = new Client(server.uri());
            for (int id : causes.keySet()) {
                assertThat(client.awaitStatus("/api/runs/" + id, "failed")
                                .get("error")
                                .asText())
                        .contains(causes.get(id));
                assertThat(Files.readString(journal(id))).isEqualTo(texts.get(id));
            }
            client.awaitStatus("/api/runs/1", "running");
            assertThat(client.get("/metrics").status()).isEqualTo(200);
            assertThat(client.patch("/api/runs/6", "{'paused': false}").refusal(409))
                    .contains("recovering");
            client.deleteAll();
            assertThat(data.resolve("journals")).isDirectoryNotContaining("glob:**.journal");
        }
    }

    private Path journal(int id) {
        return data.resolve("journals/" + id + ".journal");
    }
}
