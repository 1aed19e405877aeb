package dev.flagfall.api.http;

import dev.flagfall.api.Client;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share a server with a data directory, and each find it without runs. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ServedTest {
    Path data;
    Server server;
    Client client;

    @BeforeAll
    void serve(@TempDir Path dir) {
        data = dir.resolve("data");
        InetAddress loopback = InetAddress.getLoopbackAddress();
        server = new Server(
                new InetSocketAddress(loopback, 0),
                Access.of(loopback, null, List.of()),
                data,
                new Replicator(2, Hosting.of(Hosting.Kind.INLINE)));
        server.answer();
        client = new Client(URI.create("http://127.0.0.1:" + server.port()));
    }

    @AfterEach
    void deleteRuns() {
        client.deleteAll();
    }

    @AfterAll
    void stop() {
        server.close();
    }
}
