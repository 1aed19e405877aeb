package dev.flagfall.api.cli;

import static dev.flagfall.api.cli.Cli.flagfall;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.api.Client;
import dev.flagfall.api.TestServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeTest {
    @Test
    void itStartsTheFirstRunFromItsOptionsAndPrintsAnAddressWithTheToken() {
        try (TestServer server = TestServer.start(
                "hangzhou", "--seed", "7", "--set", "fleets.taxi.size=5", "--speed", "0.5", "--token", "a+b")) {
            JsonNode run = new Client(server.uri(), "Authorization", "Bearer a+b")
                    .get("/api/runs/1")
                    .ok();

            assertThat(server.uri().toString()).matches("http://127.0.0.1:\\d+/#token=a%2Bb");
            assertThat(Stream.of("/scenario", "/seed", "/counts/vehicles.taxi", "/speed")
                            .map(field -> run.at(field).asText()))
                    .containsExactly("hangzhou", "7", "5", "0.5");
        }
    }

    @Test
    void aBusyPortIsRefusedBeforeAnythingIsWritten(@TempDir Path data) throws IOException {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(flagfall("serve --port", busy.getLocalPort(), "--data", data)
                            .refusal())
                    .contains("port " + busy.getLocalPort(), "--port 0");
            assertThat(data).isEmptyDirectory();
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            --port 65536,                      --port: expected
            --port 0 --speed fast,             --speed: expected
            --port 0 --token é,                --token: expected
            --port 0 --data pom.xml,           is not a directory
            --port 0 --set fleets.taxi.size=x, fleets.taxi.size
            """)
    void aBadOptionIsRefused(String options, String cause) {
        assertThat(flagfall("serve " + options).refusal()).contains(cause);
    }
}
