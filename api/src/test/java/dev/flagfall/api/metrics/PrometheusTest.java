package dev.flagfall.api.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flagfall.api.TestServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrometheusTest {
    private static final Path SHIPPED = Path.of(System.getProperty("flagfall.root"), "monitoring");
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path dir;

    private static String send(String method, URI uri, String body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(uri)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        return HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body();
    }

    private static String get(URI uri) throws IOException, InterruptedException {
        return send("GET", uri, "");
    }

    private static void assumeInstalled(String program) {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> new File(folder, program).canExecute()),
                program + " is not on the PATH");
    }

    private static double sum(String metrics, String pattern) {
        return metrics.lines()
                .filter(line -> line.matches(pattern + ".*"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    @Test
    void metersAgreeWithTheKpisAndGoWithTheirRun() throws Exception {
        try (TestServer server = TestServer.start("hangzhou", "--speed", "max")) {
            URI address = server.uri().resolve("api/runs/1");
            await().atMost(Duration.ofMinutes(1)).until(() -> get(address).contains("finished"));
            JsonNode kpis = JSON.readTree(get(address)).get("kpis");
            double served = kpis.at("/served/mean").asDouble();
            double waitSeconds = 60 * kpis.at("/waitTime/mean").asDouble();

            String metrics = get(server.uri().resolve("metrics"));
            assertThat(sum(metrics, "flagfall_wait_seconds_count.*stage=\"wait\""))
                    .isPositive()
                    .isEqualTo(served);
            assertThat(sum(metrics, "flagfall_wait_seconds_sum.*stage=\"wait\"") / served)
                    .isCloseTo(waitSeconds, within(1e-6));
            assertThat(sum(metrics, "flagfall_mean_wait_seconds.*stage=\"wait\".*window=\"run\""))
                    .isEqualTo(waitSeconds);
            assertThat(sum(metrics, "flagfall_vehicles")).isEqualTo(1400 + 814);
            assertThat(sum(metrics, "flagfall_simulated_time_seconds")).isEqualTo(1800);
            assertThat(sum(metrics, "flagfall_step_duration_seconds_count")).isEqualTo(30);

            send("DELETE", address, "");
            metrics = get(server.uri().resolve("metrics"));
            assertThat(metrics).doesNotContain("run=\"");
            assertThat(sum(metrics, "flagfall_replications_total")).isEqualTo(1);
        }
    }

    @Test
    void promtoolFindsNothingWrongWhateverARunIsCalled() throws Exception {
        assumeInstalled("promtool");
        try (TestServer server = TestServer.start()) {
            send("POST", server.uri().resolve("api/runs"), "{\"name\": \"a\\\"} 1 \\\\n 杭州\"}");
            Path metrics =
                    Files.writeString(dir.resolve("metrics"), get(server.uri().resolve("metrics")));

            Process check = new ProcessBuilder("promtool", "check", "metrics")
                    .redirectInput(metrics.toFile())
                    .redirectErrorStream(true)
                    .start();

            assertThat(metrics).content(UTF_8).contains("name=\"a\\\"} 1 \\\\n 杭州\"");
            assertThat(check.getInputStream()).hasContent("");
            assertThat(check.waitFor()).isZero();
        }
    }

    @Test
    void everyGrafanaQueryGetsNumbersFromARealPrometheus() throws Exception {
        assumeInstalled("prometheus");
        JsonNode dashboard =
                JSON.readTree(SHIPPED.resolve("grafana-dashboard.json").toFile());
        List<String> queries = dashboard.findValuesAsText("expr");
        String runs = dashboard
                .at("/templating/list/1/query")
                .asText()
                .replaceAll("label_values\\((.*), (.*)\\)", "count by ($2) ($1{$2!=\"\"})");
        try (TestServer server = TestServer.start("--speed", "300")) {
            String address = "127.0.0.1:" + freePort();
            Process prometheus = startPrometheus(address, server.uri());
            try {
                assertThat(queries).hasSizeGreaterThan(10);
                await().atMost(Duration.ofMinutes(1))
                        .pollInterval(Duration.ofMillis(500))
                        .ignoreExceptions()
                        .untilAsserted(() -> {
                            assertThat(answer(address, runs)).isNotEmpty();
                            for (String query : queries) {
                                String filled = query.replace("$run", "1").replace("$__rate_interval", "20s");
                                assertThat(answer(address, filled))
                                        .as(query)
                                        .isNotEmpty()
                                        .allMatch(Double::isFinite);
                            }
                        });
            } finally {
                prometheus.destroyForcibly().waitFor();
            }
        }
    }

    private Process startPrometheus(String address, URI target) throws IOException {
        String shipped = Files.readString(SHIPPED.resolve("prometheus.yml"));
        assertThat(shipped).containsOnlyOnce("127.0.0.1:8080");
        Path config = Files.writeString(
                dir.resolve("prometheus.yml"),
                shipped.replace("127.0.0.1:8080", target.getAuthority()).replace("5s", "1s"));
        return new ProcessBuilder(
                        "prometheus",
                        "--config.file=" + config,
                        "--storage.tsdb.path=" + dir.resolve("data"),
                        "--web.listen-address=" + address)
                .redirectErrorStream(true)
                .redirectOutput(dir.resolve("log").toFile())
                .start();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static List<Double> answer(String address, String query) throws IOException, InterruptedException {
        JsonNode reply = JSON.readTree(
                get(URI.create("http://" + address + "/api/v1/query?query=" + URLEncoder.encode(query, UTF_8))));
        return reply.at("/data/result")
                .valueStream()
                .map(series -> series.at("/value/1").asDouble(Double.NaN))
                .toList();
    }
}
