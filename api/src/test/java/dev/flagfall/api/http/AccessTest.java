package dev.flagfall.api.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flagfall.api.Client;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both servers listen on loopback. One has the rules of a server on every address. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccessTest {
    private final Map<String, Server> servers = new TreeMap<>();

    @BeforeAll
    void serve() throws IOException {
        InetSocketAddress loopback = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        Access remote = Access.of(InetAddress.getByName("0.0.0.0"), "s3:cret", List.of("Lab.example"));
        servers.put(
                "local",
                new Server(
                        loopback,
                        Access.of(loopback.getAddress(), null, List.of()),
                        null,
                        new Replicator(2, Hosting.of(Hosting.Kind.INLINE))));
        servers.put("remote", new Server(loopback, remote, null, new Replicator(2, Hosting.of(Hosting.Kind.INLINE))));
        servers.values().forEach(Server::answer);
    }

    @AfterAll
    void stop() {
        servers.values().forEach(Server::close);
    }

    private Client client(String server, String... headers) {
        return new Client(URI.create("http://127.0.0.1:" + servers.get(server).port()), headers);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            local,  localhost:9000,         ,                           200
            local,  [::1]:9000,             http://[::1]:9000,          200
            local,  127.0.0.1:9000,         http://127.0.0.1:9000,      200
            local,  other.example,          ,                           403
            local,  127.0.0.1.example,      ,                           403
            local,  other.example:9000,     http://other.example:9000,  403
            local,  192.0.2.7,              ,                           403
            local,  localhost:9000,         http://localhost:9001,      403
            local,  localhost:9000,         https://other.example,      403
            local,  localhost:9000,         null,                       403
            remote, 192.0.2.7:9000,         http://192.0.2.7:9000,      200
            remote, [2001:db8::7]:9000,     ,                           200
            remote, lab.example:9000,       http://lab.example:9000,    200
            remote, lab.example,            https://lab.example,        200
            remote, other.example,          ,                           403
            remote, 192.0.2.7:9000,         http://192.0.2.8:9000,      403
            remote, lab.example:9000,       http://lab.example,         403
            """)
    void foreignHostsAndOriginsAreRefused(String server, String host, String origin, int status) throws IOException {
        String originLine = origin == null ? "Accept: */*" : "Origin: " + origin;
        for (String path : List.of("/api/runs", "/health")) {
            try (Socket socket =
                    client(server).raw(path, "Host: " + host, originLine, "Authorization: Bearer s3:cret")) {
                assertThat(Client.statusOf(socket)).isEqualTo(status);
            }
        }
    }

    @Test
    void everyRouteButThePageAndHealthNeedsTheToken() {
        List<String> open = new ArrayList<>();
        for (Endpoint endpoint : servers.get("remote").endpoints()) {
            String path = endpoint.path().replaceAll("\\{.*}", "1");
            if (client("remote").send(endpoint.method().value(), path, "").status() != 401) {
                open.add(path);
            }
        }
        assertThat(open).containsExactly("/", "/studies", "/assets/1", "/assets/uplot/1", "/health");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bearer s3:cre", "Bearer s3:crets", "Bearer S3:CRET", "Bearer", "Basic s3:cret", "s3:cret"})
    void aWrongTokenIsChallenged(String authorization) {
        Client.Reply reply = client("remote", "Authorization", authorization).get("/api/runs");

        assertThat(reply.refusal(401)).doesNotContain("s3");
        assertThat(reply.headers().firstValue("WWW-Authenticate").orElseThrow()).startsWith("Bearer");
    }

    @Test
    void anAddressBeyondLoopbackNeedsAToken() {
        assertThatThrownBy(() -> Access.of(InetAddress.getByName("0.0.0.0"), null, List.of()))
                .hasMessageContaining("needs --token");
    }

    @Test
    void withoutADataDirectoryNoFileIsRead() {
        assertThat(client("local").post("{'scenario': 'pom.xml'}").refusal(422)).contains("without --data");
        assertThat(client("local").post("{'set': {'city.network': 'pom.xml'}}").refusal(422))
                .contains("without --data");
    }

    @Test
    void assetsCarryTheirTypeAndAPolicyAgainstForeignScripts() {
        Client.Reply script = client("remote").get("/assets/uplot/uPlot.esm.js");

        assertThat(script.headers().firstValue("Content-Type").orElseThrow()).contains("javascript");
        assertThat(script.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'self'");
    }
}
