package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.api.Client;
import dev.flagfall.optimizer.cluster.Coordinator;
import dev.flagfall.optimizer.cluster.Endpoint;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterTest {
    /** With an equilibrium to find, on roads from a file. */
    private static final String STUDY = """
            scenario:
              city.network: city.json
              run: {duration: 20m, warmUp: 0, step: 1m, replications: 12}
              demand: {perMinute: 4, modeChoice: true}
              fleets.cab: {size: 10, fare.perKm: 2}
            variables: {fleets.cab.size: {from: 2, to: 30}, fleets.cab.fare.perKm: {from: 1, to: 3}}
            objectives: {passengerCost: min, driverProfit.cab: max}
            search: {evaluations: 8, initial: 4}
            """;

    /** Longer than one chunk. */
    private static final String CITY = """
            {"directed": false, "graph": {"note": "%s"},
             "nodes": [{"id": 1, "x": 1000, "y": 1000}, {"id": 2, "x": 2000, "y": 1000}, {"id": 3, "x": 2000, "y": 2500}],
             "links": [{"source": 1, "target": 2}, {"source": 2, "target": 3}, {"source": 3, "target": 1}]}
            """.formatted("x".repeat(1_200_000));

    @TempDir
    Path dir;

    private final List<Machine> machines = new ArrayList<>();
    private Client client;
    private JsonNode alone;

    @AfterEach
    void killAll() {
        machines.forEach(Machine::close);
    }

    @Test
    @Timeout(300)
    void aStudyEndsTheSameWhoeverRunsItAndWhateverFails() throws IOException, InterruptedException {
        Path key = dir.resolve("cluster.p12");
        flagfall("certificate", key).ok();
        Path data = Files.createDirectory(dir.resolve("data"));
        Files.writeString(data.resolve("city.json"), CITY);
        Path study = Files.writeString(data.resolve("study.yaml"), STUDY);
        String serve =
                "serve --port 0 --set demand.perMinute=1 --set city.grid.size=3 --set fleets.rideHail.size=2 --set fleets.taxi=null --threads 1 --listen ";
        Machine coordinator = start("coordinator", serve + "127.0.0.1:0 --data", data, "--certificate", key);
        alone = flagfall("optimize --json", study).json();
        String address = coordinator.await("--join").replaceAll(".*--join (\\S+).*", "$1");
        String work = "worker --threads 1 --join " + address;
        Machine stranger = start("stranger", work);
        Machine first = start("first", work + " --certificate", key);
        client = new Client(URI.create(coordinator.await("http://")));
        stranger.await("Waiting for");

        awaitWorkers(1);
        assertSameAsAlone(startStudy());
        first.await("Replications so far");

        Machine stopped = start("stopped", work + " --certificate", key);
        Machine killed = start("killed", work + " --certificate", key);
        awaitWorkers(3);
        assertSameAsAlone(startStudy());
        stopped.await("Replications so far");
        killed.await("Replications so far");

        // Both have asked for work, so each is given some that it cannot finish.
        double retries = meter("flagfall_task_retries_total");
        stopped.signal("STOP");
        killed.close();
        assertSameAsAlone(startStudy());
        assertThat(meter("flagfall_task_retries_total")).isGreaterThan(retries);
        awaitWorkers(1);
        stopped.signal("CONT");
        awaitWorkers(2);

        // The study cannot end before the stopped worker's replication is overdue.
        stopped.signal("STOP");
        String broken = startStudy();
        client.await(broken, update -> update.get("evaluated").asInt() > 0);
        coordinator.close();
        stopped.close();
        client = new Client(URI.create(start("coordinator", serve + address + " --data", data, "--certificate", key)
                .await("http://")));
        assertSameAsAlone(broken);
        awaitWorkers(1);
        assertSameAsAlone(startStudy());

        assertThat(meter("flagfall_tasks_total{where=\"remote\"}")).isPositive();
        assertThat(first.said()).containsOnlyOnce("Received").doesNotContain("warning");
        assertThat(stranger.said()).doesNotContain("Joined", "Received");
        try (Stream<Path> files = Files.walk(dir.resolve("stranger"))) {
            assertThat(files.filter(Files::isRegularFile)).isEmpty();
        }
    }

    @Test
    void aWorkerOfAnotherBuildIsToldWhyItIsRefused() {
        CompletableFuture<String> listening = new CompletableFuture<>();
        Endpoint anyPort = Endpoint.parse("--listen", "127.0.0.1:0", null);
        try (Replicator replicator =
                Coordinator.listen(anyPort, 1, Hosting.of(Hosting.Kind.INLINE), "0.0.7", listening::complete)) {
            assertThat(flagfall("worker --join", listening.join().replaceAll(".* ", ""))
                            .refusal())
                    .contains("the coordinator runs flagfall 0.0.7 and this worker", "(build ");
            assertThat(replicator.load().remoteWorkers()).isZero();
        }
    }

    @Test
    void aCertificateIsPrivateAndNeverReplaced() throws IOException {
        Path key = dir.resolve("our cluster.p12");
        flagfall("certificate", key).ok();

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(key)))
                .isEqualTo("rw-------");
        assertThat(flagfall("certificate", key).refusal()).contains("exists already");
    }

    @Test
    void onlyLoopbackDoesWithoutACertificate() {
        // Only parsed: nothing is sent or bound.
        assertThatThrownBy(() -> Endpoint.parse("--listen", "192.0.2.1:7355", null))
                .hasMessageContaining("needs --certificate FILE");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        run --listen 7355,                                 expected HOST:PORT
        run --listen 0.0.0.0:0,                            the one address
        run --certificate pom.xml,                         no effect without --listen
        run --listen 127.0.0.1:0 --certificate pom.xml,    not made by flagfall certificate
        worker --join 127.0.0.1:0,                         the port that the coordinator printed
        """)
    void aBadAddressOrCertificateIsRefused(String command, String cause) {
        assertThat(flagfall(command).refusal()).contains(cause);
    }

    private Machine start(String name, String words, Object... more) throws IOException {
        machines.add(new Machine(Machine.command(dir.resolve(name), words, more)));
        return machines.get(machines.size() - 1);
    }

    private String startStudy() {
        return "/api/studies/"
                + client.send("POST", "/api/studies", "{'study': 'study.yaml'}")
                        .ok()
                        .get("id")
                        .asText();
    }

    private void assertSameAsAlone(String study) throws IOException {
        client.awaitStatus(study, "finished");
        JsonNode result = client.get(study).ok();
        for (String part : List.of("evaluations", "front", "recommended", "differences")) {
            assertThat(result.get(part)).isNotEmpty().isEqualTo(alone.get(part));
        }
    }

    /** Looks again at each step of the live run. */
    private void awaitWorkers(int count) throws IOException {
        client.await("/api/runs/1", update -> meter("flagfall_workers{where=\"remote\"}") == count);
    }

    private double meter(String name) {
        return client.get("/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow();
    }
}
