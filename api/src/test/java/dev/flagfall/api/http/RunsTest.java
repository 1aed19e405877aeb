package dev.flagfall.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.api.Client;
import dev.flagfall.api.cli.Flagfall;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunsTest extends ServedTest {
    @Test
    void aRunIsStartedListedAndDeleted() {
        Client.Reply created = client.post("{'name': '<b>Gāo</b>', 'paused': true, 'set': {'fleets.taxi.size': 7}}");
        String run = created.headers().firstValue("Location").orElseThrow();

        assertThat(created.status()).isEqualTo(201);
        assertThat(created.json().get("name").asText()).isEqualTo("<b>Gāo</b>");
        assertThat(created.json().get("scenario").asText()).isEqualTo("hangzhou-live");
        assertThat(created.json().get("speed").asInt()).isEqualTo(60);
        assertThat(created.json().get("duration").isNull()).isTrue();
        assertThat(created.json().at("/counts/vehicles.taxi").asInt()).isEqualTo(7);
        assertThat(client.get("/api/runs").ok()).containsExactly(created.json());
        assertThat(client.get(run + "/map").ok().get("x")).hasSize(1400 + 7);
        assertThat(client.get(run + "/network").ok().get("from")).hasSize(4 * 17 * 16);

        assertThat(client.get("/metrics").text()).containsPattern("flagfall_.*fleet=\"taxi\".* 7.0");

        assertThat(client.delete(run).ok()).isEqualTo(created.json());
        assertThat(client.get("/metrics").text()).doesNotContain("run=\"");
        client.get(run).refusal(404);
        assertThat(data.resolve("journals")).isDirectoryNotContaining("glob:**.journal");
    }

    @Test
    void aPacedRunTakesItsTimeAndEndsItsStream() throws IOException {
        long began = System.nanoTime();
        String run = client.startTown("'speed': 1200, 'set': {'run.endless': false, 'run.duration': '20m'}");
        JsonNode end = client.awaitStatus(run, "finished");

        assertThat(Duration.ofNanos(System.nanoTime() - began)).isGreaterThan(Duration.ofSeconds(1));
        assertThat(end.get("time").asInt()).isEqualTo(1200);
        assertThat(client.get(run + "/history").ok().get("time")).hasSize(20);
        assertThat(client.get(run + "/map").ok().get("time").asInt()).isEqualTo(1200);
        assertThat(client.patch(run, "{'paused': true}").refusal(409)).contains("finished");
        try (Client.Events events = client.stream(run)) {
            assertThat(events.next().run()).isEqualTo(end);
            assertThat(events.next()).isNull();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"'max'", "1e12"})
    void aRunThatIsFlatOutOrLaggingCanBePausedResumedAndDeleted(String speed) throws IOException {
        String run = client.startTown("'speed': " + speed);
        String clock = client.startTown("'speed': 'max'");
        JsonNode running = client.awaitTime(run, 600);
        assertThat(running.get("lagSeconds").asDouble() > 0).isEqualTo(speed.equals("1e12"));

        JsonNode paused = client.patch(run, "{'paused': true}").ok();
        client.awaitTime(clock, client.get(clock).ok().get("time").asLong() + 3600);
        assertThat(client.get(run + "/map").ok().get("time")).isEqualTo(paused.get("time"));

        client.patch(run, "{'paused': false}").ok();
        client.awaitTime(run, paused.get("time").asLong() + 600);
        client.delete(run).ok();
    }

    @Test
    void deletingBreaksOffAStepThatWouldTakeHours() throws IOException {
        String run = client.startTown("""
                'paused': true, 'set': {'run.endless': false, 'run.duration': '1m', 'run.followUp': '2d',
                'dispatch.interval': '1s', 'dispatch.radius': '0m', 'city.grid.size': 100, 'fleets.cab.size': 0,
                'passengers.giveUp': false, 'demand.perMinute': 40}""");
        client.patch(run, "{'paused': false, 'speed': 'max'}").ok();

        assertThat(client.delete(run).ok().get("time").asInt()).isZero();
    }

    @Test
    void aSteeredRunAndItsReplayGiveTheSameKpis(@TempDir Path dir) throws IOException {
        String run = client.startTown("'speed': 'max', 'set': {'changes.10m.demand.scale': 2}");
        client.awaitTime(run, 1200);
        long cut = client.patch(run, "{'set': {'fleets.cab.size': 8, 'fleets.cab.fare.perKm': 2.50}}")
                .ok()
                .get("time")
                .asLong();
        client.awaitTime(run, cut + 3600);
        JsonNode live = client.patch(run, "{'paused': true}").ok();
        Path file = Files.writeString(
                dir.resolve("steered.yaml"), client.get(run + "/scenario").text());

        StringWriter out = new StringWriter();
        Flagfall.execute(new PrintWriter(out), new PrintWriter(new StringWriter()), "run", file.toString(), "--json");

        assertThat(live.at("/counts/vehicles.cab").asInt()).isEqualTo(8);
        assertThat(live.get("changes").findValues("time"))
                .extracting(JsonNode::asLong)
                .containsExactly(600L, cut);
        assertThat(Client.parse(out.toString()).get("kpis")).isEqualTo(live.get("kpis"));
    }

    @Test
    void aRunShowsItsWarningsAndHasNoReplayWhileItWarmsUp() {
        String run = client.startTown("'paused': true, 'set': {'run.warmUp': '1h', 'demand.hailShare': 0.2}");

        assertThat(client.get(run).ok().get("warmUp").asInt()).isEqualTo(3600);
        assertThat(client.get(run).ok().at("/warnings/0").asText()).contains("demand.hailShare");
        assertThat(client.get(run + "/scenario").refusal(409)).contains("warming up");
    }

    @Test
    void aChangeIsMadeWholeOrNotAtAll() {
        String run = client.startTown("'paused': true");
        JsonNode before = client.get(run).ok();

        Client.Reply refused = client.patch(run, "{'speed': 5, 'set': {'fleets.cab.size': 9, 'city.grid.size': 9}}");

        assertThat(refused.refusal(422)).contains("city.grid.size", "cannot change");
        assertThat(refused.json().findValuesAsText("key")).containsExactly("city.grid.size");
        assertThat(client.get(run).ok()).isEqualTo(before);
    }

    @Test
    void theRevisionRisesWithTheLeversAlone() throws IOException {
        String run = client.startTown("'paused': true, 'set': {'changes.5m.demand.scale': 2}");
        long first = client.get(run).ok().get("revision").asLong();

        assertThat(client.patch(run, "{'speed': 'max'}").ok().get("revision").asLong())
                .isEqualTo(first);
        long changed = client.patch(run, "{'set': {'fleets.cab.size': 9}}")
                .ok()
                .get("revision")
                .asLong();
        assertThat(changed).isGreaterThan(first);
        client.patch(run, "{'paused': false}").ok();
        assertThat(client.awaitTime(run, 300).get("revision").asLong()).isGreaterThan(changed);
    }

    @Test
    void aRunWhoseJournalCannotBeWrittenFailsAloneAndAcknowledgesNothing() throws IOException {
        String run = client.startTown("'paused': true");
        String other = client.startTown("'speed': 'max'");
        Files.delete(data.resolve("journals/" + client.get(run).ok().get("id").asText() + ".journal"));

        assertThat(client.patch(run, "{'set': {'fleets.cab.size': 9}}").refusal(409))
                .contains("failed", "cannot write");

        assertThat(client.get(run).ok().get("error").asText()).contains("cannot write");
        assertThat(client.get(run).ok().get("changes")).isEmpty();
        client.awaitTime(other, client.get(other).ok().get("time").asLong() + 600);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            400 | {'speed':                           | not valid JSON
            400 | {} {}                               | not valid JSON
            400 | {'speed': 1, 'speed': 2}            | Duplicate
            400 | {'speed': 1e9999999999}             | not valid JSON
            400 | [1]                                 | one JSON object
            422 | {'sped': 1}                         | sped: unknown field
            422 | {'speed': 0}                        | speed: expected
            422 | {'speed': -1}                       | speed: expected
            422 | {'speed': 1e999}                    | speed: expected
            422 | {'paused': 'yes'}                   | paused: expected
            422 | {'name': 'a\\nb'}                   | name: expected
            422 | {'scenario': 7}                     | scenario: expected
            422 | {'scenario': 'hangzou'}             | did you mean hangzhou
            422 | {'scenario': 'a\\u0000b'}           | not a valid path
            422 | {'scenario': {'flets': {}}}         | did you mean fleets
            422 | {'set': ['a=1']}                    | set: expected
            422 | {'set': {'fleets': {'taxi': 1}}}    | fleets: expected
            422 | {'set': {'fleets.taxi.size': -1}}   | fleets.taxi.size
            """)
    void aBadRequestIsToldItsCause(int status, String body, String cause) {
        assertThat(client.post(body).refusal(status)).contains(cause);
        assertThat(client.get("/api/runs").ok()).isEmpty();
    }

    @Test
    void whatMatchesNoRouteIsAnsweredInJsonToo() throws IOException {
        client.get("/api/nothing").refusal(404);
        client.get("/api/runs/99999999999999999999").refusal(404);
        client.get("/assets/..%2Fhttp%2Fpekko.conf").refusal(404);
        Client.Reply wrongMethod = client.send("PUT", "/api/runs", "");
        wrongMethod.refusal(405);
        assertThat(wrongMethod.headers().firstValue("Allow")).hasValue("GET, POST");
        try (Socket malformed = client.raw("/%zz", "Host: localhost")) {
            assertThat(new String(malformed.getInputStream().readAllBytes(), UTF_8))
                    .contains(" 400 ", "{\"error\":");
        }
    }
}
