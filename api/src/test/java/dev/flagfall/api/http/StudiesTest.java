package dev.flagfall.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.api.Client;
import dev.flagfall.api.TestServer;
import dev.flagfall.api.cli.Flagfall;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudiesTest extends ServedTest {
    /** Its one replication would take days. */
    private static final String ENDLESS = "'scenario.run.duration': '90000d'";

    @Test
    void aStudyIsFollowedToTheResultThatItsFileGives(@TempDir Path dir) throws IOException {
        String study = client.startStudy("'search.evaluations': 12");
        JsonNode last = client.awaitStatus(study, "finished");
        JsonNode result = client.get(study).ok();

        Path file = Files.writeString(
                dir.resolve("study.yaml"), client.get(study + "/study").text());
        StringWriter out = new StringWriter();
        Flagfall.execute(
                new PrintWriter(out), new PrintWriter(new StringWriter()), "optimize", "--json", file.toString());
        assertThat(result.get("recommended"))
                .isEqualTo(Client.parse(out.toString()).get("recommended"));
        assertThat(last.get("evaluated").asInt()).isEqualTo(12);
        assertThat(last.get("front").findValues("variables"))
                .isNotEmpty()
                .isEqualTo(result.get("front").findValues("variables"));
        assertThat(client.get(study + "/recommended").text())
                .contains("size: " + result.at("/recommended/variables/fleets.cab.size"));
        assertThat(client.patch(study, "{'paused': true}").refusal(409)).contains("is over");
    }

    @Test
    void aRollingHorizonRecommendsASchedule() throws IOException {
        String study = client.startStudy(
                "'search.evaluations': 2, 'objectives.passengerCost': 'null', 'horizon.period': '10m'");

        assertThat(client.awaitStatus(study, "finished").get("evaluated").asInt())
                .isEqualTo(4);
        assertThat(client.get(study + "/recommended").text()).contains("fleets.cab.size: ");
    }

    @Test
    void aStudyWaitsForTheOneBeforeItWhichStopsAtOnce() throws IOException {
        String first = client.startStudy(ENDLESS);
        client.awaitStatus(first, "running");
        String second = client.startStudy("'search.evaluations': 2");

        assertThat(client.get(second).ok().get("status").asText()).isEqualTo("queued");
        assertThat(client.get(first + "/recommended").refusal(409)).contains("running");
        assertThat(client.delete(first).ok().get("status").asText()).isEqualTo("stopped");
        client.awaitStatus(second, "finished");
        client.get(first).refusal(404);
        assertThat(data.resolve("journals/studies").toFile().list()).hasSize(1);
    }

    @Test
    void aPausedStudyOutlivesItsServerAndEndsTheSame(@TempDir Path kept) throws IOException {
        String set = "'search.evaluations': 30";
        String study;
        try (TestServer before = TestServer.start("--data", kept.toString(), "--speed", "0.1")) {
            Client user = new Client(before.uri());
            String blocker = user.startStudy(ENDLESS);
            user.awaitStatus(blocker, "running");
            study = user.startStudy(set);
            assertThat(user.patch(study, "{'paused': true}").ok().get("status").asText())
                    .isEqualTo("paused");
            user.delete(blocker).ok();
        }
        try (TestServer after = TestServer.start("--data", kept.toString())) {
            Client user = new Client(after.uri());
            assertThat(user.get(study).ok().get("status").asText()).isEqualTo("paused");
            user.patch(study, "{'paused': false}").ok();
            user.awaitStatus(study, "finished");

            String twin = client.startStudy(set);
            client.awaitStatus(twin, "finished");
            assertThat(user.get(study).ok().get("evaluations"))
                    .hasSize(30)
                    .isEqualTo(client.get(twin).ok().get("evaluations"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'study': 'hangzhou'}                                      | is not a study
            {'study': '../outside.yaml'}                               | not among the files
            {'set': {'scenario': '../outside.yaml'}}                   | not among the files
            {'set': {'variables.city.network': '[../outside.json]'}}   | not among the files
            {'set': {'scenario.fleets.taxi.size': 900000}}             | at most 500,000 vehicles
            {'set': {'search.evaluations': 0}}                         | search.evaluations
            """)
    void aBadStudyIsRefusedAndLeavesNothing(String body, String message) {
        assertThat(client.send("POST", "/api/studies", body).refusal(422)).contains(message);
        assertThat(client.get("/api/studies").ok()).isEmpty();
    }
}
