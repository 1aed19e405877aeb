package dev.flagfall.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.function.Predicate;

/** A user's script. Single quotes in a body stand for double ones. */
public record Client(URI server, List<String> headers) {
    /** A town small enough to start and step in no time. */
    public static final String TOWN = """
            {'run': {'endless': true, 'warmUp': '0s', 'step': '1m'}, 'city': {'grid': {'size': 5}},
             'demand': {'perMinute': 5}, 'fleets': {'cab': {'size': 30, 'fare': {'perKm': 2}}}}""";

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public Client(URI server, String... headers) {
        this(server, List.of(headers));
    }

    public record Reply(int status, HttpHeaders headers, String text) {
        public JsonNode json() {
            return parse(text);
        }

        public JsonNode ok() {
            assertThat(status).as(text).isBetween(200, 201);
            return json();
        }

        /** The sentence of an error with that status. */
        public String refusal(int expected) {
            assertThat(status).as(text).isEqualTo(expected);
            assertThat(headers.firstValue("Content-Type")).hasValue("application/json");
            return json().get("error").asText();
        }
    }

    public record Update(long id, JsonNode run) {}

    /** An open event stream. */
    public record Events(BufferedReader lines) implements AutoCloseable {
        /** Null at the end. */
        public Update next() throws IOException {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith("id: ")) {
                    return new Update(
                            Long.parseLong(line.substring(4)),
                            parse(lines.readLine().substring("data: ".length())));
                }
            }
            return null;
        }

        @Override
        public void close() throws IOException {
            lines.close();
        }
    }

    public static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(json, e);
        }
    }

    public Reply get(String path) {
        return send("GET", path, "");
    }

    public Reply post(String body) {
        return send("POST", "/api/runs", body);
    }

    public Reply patch(String run, String body) {
        return send("PATCH", run, body);
    }

    public Reply delete(String run) {
        return send("DELETE", run, "");
    }

    /** Starts {@link #TOWN} with those further fields, and returns the run's path. */
    public String startTown(String fields) {
        return "/api/runs/"
                + post("{'scenario': " + TOWN + ", " + fields + "}")
                        .ok()
                        .get("id")
                        .asText();
    }

    /** Starts a study of {@link #TOWN} with those keys set, and returns its path. */
    public String startStudy(String set) {
        String study = """
            {'scenario': %s, 'scenario.run.duration': '20m', 'scenario.run.replications': 2,
             'variables': {'fleets.cab.size': {'from': 5, 'to': 60}, 'fleets.cab.fare.perKm': {'from': 1, 'to': 3}},
             'objectives': {'passengerCost': 'min', 'driverProfit.cab': 'max'}}""".formatted(TOWN);
        return "/api/studies/"
                + send("POST", "/api/studies", "{'study': " + study + ", 'set': {" + set + "}}")
                        .ok()
                        .get("id")
                        .asText();
    }

    public void deleteAll() {
        for (String list : List.of("/api/runs", "/api/studies")) {
            get(list)
                    .ok()
                    .forEach(
                            each -> delete(list + "/" + each.get("id").asText()).ok());
        }
    }

    public Reply send(String method, String path, String body) {
        HttpResponse<String> response = exchange(method, path, body, BodyHandlers.ofString());
        return new Reply(response.statusCode(), response.headers(), response.body());
    }

    public Events stream(String run) {
        HttpResponse<InputStream> response = exchange("GET", run + "/stream", "", BodyHandlers.ofInputStream());
        assertThat(response.headers().firstValue("Content-Type")).hasValue("text/event-stream");
        return new Events(new BufferedReader(new InputStreamReader(response.body(), UTF_8)));
    }

    /** The first streamed update of that kind. */
    public JsonNode await(String run, Predicate<JsonNode> wanted) throws IOException {
        try (Events events = stream(run)) {
            JsonNode last = null;
            for (Update update = events.next(); update != null; update = events.next()) {
                last = update.run;
                if (wanted.test(last)) {
                    return last;
                }
            }
            throw new AssertionError("the stream ended with " + last);
        }
    }

    public JsonNode awaitStatus(String run, String status) throws IOException {
        return await(run, update -> update.get("status").asText().equals(status));
    }

    public JsonNode awaitTime(String run, long seconds) throws IOException {
        return await(run, update -> update.get("time").asLong() >= seconds);
    }

    /** Sends a GET as written, which the JDK's client would not. Its buffer is small, so not reading soon stalls it. */
    public Socket raw(String target, String... headerLines) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(4096);
        socket.connect(new InetSocketAddress(server.getHost(), server.getPort()));
        String request =
                "GET " + target + " HTTP/1.1\r\nConnection: close\r\n" + String.join("\r\n", headerLines) + "\r\n\r\n";
        socket.getOutputStream().write(request.getBytes(UTF_8));
        return socket;
    }

    public static int statusOf(Socket socket) throws IOException {
        return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
    }

    private <T> HttpResponse<T> exchange(String method, String path, String body, HttpResponse.BodyHandler<T> handler) {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(path))
                .method(method, BodyPublishers.ofString(body.replace('\'', '"')));
        if (!headers.isEmpty()) {
            request.headers(headers.toArray(String[]::new));
        }
        try {
            return HTTP.send(request.build(), handler);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(method + " " + path, e);
        }
    }
}
