package dev.flagfall.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.Client;
import java.io.IOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StreamTest extends ServedTest {
    /** Each change of speed is one update, which the speed then numbers. */
    private void publish(String run, int from, int to) {
        IntStream.rangeClosed(from, to)
                .forEach(speed -> client.patch(run, "{'speed': " + speed + "}").ok());
    }

    private Client.Events resume(String run, Object lastId) {
        return new Client(client.server(), "Last-Event-ID", lastId.toString()).stream(run);
    }

    private static int speed(Client.Update update) {
        return update.run().get("speed").asInt();
    }

    @Test
    void aStreamBeginsWithTheLatestUpdateAndEndsWithItsRun() throws IOException {
        String run = client.startTown("'paused': true");
        publish(run, 1, 3);
        try (Client.Events events = client.stream(run)) {
            ObjectNode whole = (ObjectNode) client.get(run).ok();
            assertThat(events.next().run()).isEqualTo(whole.without(List.of("levers", "changes")));
            client.delete(run).ok();
            assertThat(events.next()).isNull();
        }
    }

    @Test
    void aClientThatHasSeenAFinishedRunsLastEventIsToldNotToComeBack() throws IOException {
        String run = client.startTown("'speed': 'max', 'set': {'run.duration': '2m'}");
        client.awaitStatus(run, "finished");

        try (Client.Events events = client.stream(run)) {
            Client returning = new Client(
                    client.server(),
                    "Last-Event-ID",
                    Long.toString(events.next().id()));
            assertThat(returning.get(run + "/stream").status()).isEqualTo(204);
        }
    }

    @Test
    void aClientResumesAfterItsLastEventOrElseFromTheLatest() throws IOException {
        String run = client.startTown("'paused': true");
        long seen;
        try (Client.Events events = client.stream(run)) {
            seen = events.next().id();
        }
        publish(run, 1, 2);
        try (Client.Events events = resume(run, seen)) {
            publish(run, 3, 3);
            assertThat(List.of(events.next(), events.next(), events.next()))
                    .extracting(StreamTest::speed)
                    .containsExactly(1, 2, 3);
        }
        publish(run, 4, 130);
        for (Object unknown : List.of(seen, seen + 1000, "junk")) {
            try (Client.Events events = resume(run, unknown)) {
                assertThat(speed(events.next())).isEqualTo(130);
            }
        }
    }

    @Test
    void aQuietStreamHasHeartbeats() throws IOException {
        try (Client.Events events = client.stream(client.startTown("'paused': true"))) {
            events.next();
            assertThat(events.lines().lines().limit(2)).containsExactly("", ":");
        }
    }

    @Test
    void stalledClientsMissUpdatesAndHoldUpNobody() throws IOException {
        String run = client.startTown("'paused': true");
        List<Socket> stalled = new ArrayList<>();
        try (Client.Events eager = client.stream(run)) {
            eager.next();
            for (int count = 0; count < 20; count++) {
                stalled.add(client.raw(run + "/stream", "Host: localhost"));
                assertThat(Client.statusOf(stalled.get(count))).isEqualTo(200);
            }
            for (int speed = 1; speed <= 300; speed++) {
                publish(run, speed, speed);
                assertThat(speed(eager.next())).isEqualTo(speed);
            }
            client.delete(run).ok();

            String late = new String(stalled.get(0).getInputStream().readAllBytes(), UTF_8);
            assertThat(late.lines().filter(line -> line.startsWith("data: ")))
                    .hasSizeLessThan(150)
                    .last()
                    .asString()
                    .contains("\"speed\":300,");
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }
}
