package dev.flagfall.api.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.api.Client;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of memory assume the 512 MB heap of the tests. */
class LimitsTest extends ServedTest {
    @Test
    void aBodyMayFillTheLimitButNotPassIt() {
        String run = client.startTown("'paused': true");

        client.patch(run, "{}" + " ".repeat(256 * 1024 - 2)).ok();
        assertThat(client.patch(run, "{}" + " ".repeat(256 * 1024 - 1)).refusal(413))
                .contains("262144 bytes");
    }

    @Test
    void theKeysOfARequestAreLimited() {
        String keys = IntStream.rangeClosed(0, 1000)
                .mapToObj(key -> "'k" + key + "': 1")
                .collect(Collectors.joining(","));

        assertThat(client.post("{'set': {" + keys + "}}").refusal(422)).contains("at most 1000 keys");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'fleets.taxi.size': 250001, 'fleets.rideHail.size': 250000 | at most 500,000 vehicles
            'changes.9d.fleets.taxi.size': 1000000                     | at most 500,000 vehicles
            'fleets.taxi.size': 400000                                 | of memory
            'demand.perMinute': 100000, 'run.step': '1h'               | of memory
            'changes.9d.demand.scale': 200, 'run.step': '1h'           | of memory
            'city.grid.size': 500, 'fleets.taxi.size': 20000           | of memory
            """)
    void aRunThatCouldNeverFitIsRefused(String set, String cause) {
        assertThat(client.post("{'set': {" + set + "}}").refusal(422)).contains(cause);
    }

    @Test
    void changesAreHeldToTheSameLimitsAndToWhatOtherRunsLeave() {
        String first = client.startTown("'paused': true");
        String second = client.startTown("'paused': true");
        String large = "{'set': {'fleets.cab.size': 100000}}";

        assertThat(client.patch(first, "{'set': {'fleets.cab.size': 500001}}").refusal(422))
                .contains("at most");
        assertThat(client.patch(first, "{'set': {'fleets.cab.size': 400000}}").refusal(422))
                .contains("of memory");
        client.patch(first, large).ok();
        assertThat(client.patch(second, large).refusal(429)).contains("other runs leave");
        client.post("{'set': {'fleets.taxi.size': 100000}}").refusal(429);
        client.delete(first).ok();
        client.patch(second, large).ok();
    }

    @Test
    void aQueueThatOutgrowsTheMemoryFailsItsOwnRunEvenWithinOneStep() throws IOException {
        String other = client.startTown("'speed': 600");
        String hog = client.startTown("""
                'speed': 'max', 'set': {'run.endless': false, 'run.duration': '1m', 'run.followUp': '2d',
                'fleets.cab.size': 0, 'passengers.giveUp': false, 'demand.perMinute': 50000}""");

        assertThat(client.awaitStatus(hog, "failed").get("error").asText())
                .matches("[\\d,]+ passengers are waiting, .*");

        client.awaitTime(other, client.get(other).ok().get("time").asLong() + 60);
        client.patch(other, "{'paused': true, 'set': {'fleets.cab.size': 100000}}")
                .ok();
    }

    @Test
    void runsAreLimitedUntilOneIsDeleted() {
        List<String> runs = Stream.generate(() -> client.startTown("'paused': true"))
                .limit(64)
                .toList();

        assertThat(client.post("{}").refusal(429)).contains("64 runs");
        client.delete(runs.get(0)).ok();
        client.startTown("'paused': true");
    }

    @Test
    void streamsAreLimitedUntilSomeAreClosed() throws IOException {
        String run = client.startTown("'paused': true");
        List<Socket> open = new ArrayList<>();
        try {
            for (int count = 0; count < 1000; count++) {
                open.add(client.raw(run + "/stream", "Host: localhost"));
                assertThat(Client.statusOf(open.get(count))).isEqualTo(200);
            }
            assertThat(client.get(run + "/stream").refusal(429)).contains("1000 open streams");
        } finally {
            for (Socket socket : open) {
                socket.close();
            }
        }
        // The server learns that a client has left when it next writes to it.
        for (int status = 429; status != 200; ) {
            client.patch(run, "{}").ok();
            try (Socket next = client.raw(run + "/stream", "Host: localhost")) {
                status = Client.statusOf(next);
            }
        }
    }
}
