package dev.flagfall.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.market.LiveMarket;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.CRC32;

/** The pace, memory and recovery of a real server. */
public final class LiveRuns {
    private static final long DAY = 86_400;
    private static final int CLIENTS = 200;
    private static final int STALLED = 50;

    private LiveRuns() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        flatOut("hangzhou-live, days 1 to 7", "512m", "--speed max", DAY, 7 * DAY);
        flatOut(
                "100,000 vehicles, hours 1 to 2",
                "2g",
                "--speed max --set fleets.rideHail.size=99186 --set demand.scale=45",
                3600,
                7200);
        clients();
        recovery();
    }

    private static void flatOut(String title, String heap, String options, long from, long to)
            throws IOException, InterruptedException {
        try (Served server = new Served(heap, options)) {
            Stopwatch watch = new Stopwatch();
            server.await(run -> run.path("time").asLong() >= from);
            double before = server.liveMegabytes();
            long reached = server.await(run -> run.path("time").asLong() >= to)
                    .path("time")
                    .asLong();
            double speed = reached / watch.seconds();
            System.out.printf(
                    Locale.ROOT,
                    "%s: %,.0f times real time, live heap %.1f to %.1f MB%n",
                    title,
                    speed,
                    before,
                    server.liveMegabytes());
        }
    }

    private static void clients() throws IOException, InterruptedException {
        List<Socket> sockets = new ArrayList<>();
        try (Served server = new Served("512m", "--speed 1000")) {
            server.await(run -> run.path("time").asLong() >= 10_000);
            while (sockets.size() < CLIENTS) {
                sockets.add(subscribe(server, sockets.size() >= STALLED));
            }
            Stopwatch watch = new Stopwatch();
            long from = server.run().path("time").asLong();
            double worstLag = 0;
            JsonNode run;
            do {
                Thread.sleep(200);
                run = server.run();
                worstLag = Math.max(worstLag, run.path("lagSeconds").asDouble());
            } while (watch.seconds() < 60);
            System.out.printf(
                    Locale.ROOT,
                    "%.0f streams, %d stalled, at speed 1000: %,.0f times real time, worst lag %.2f s, live heap %.1f MB%n",
                    server.metric("flagfall_streams"),
                    STALLED,
                    (run.path("time").asLong() - from) / watch.seconds(),
                    worstLag,
                    server.liveMegabytes());
        }
        for (Socket socket : sockets) {
            socket.close();
        }
    }

    private static Socket subscribe(Served server, boolean reads) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(16_384);
        socket.connect(new InetSocketAddress(server.uri.getHost(), server.uri.getPort()));
        socket.getOutputStream()
                .write(("GET /api/runs/1/stream HTTP/1.1\r\nHost: " + server.uri.getAuthority() + "\r\n\r\n")
                        .getBytes(UTF_8));
        if (reads) {
            new Thread(() -> {
                        try {
                            socket.getInputStream().transferTo(OutputStream.nullOutputStream());
                        } catch (IOException ended) {
                            // The server is killed when the measurement is over.
                        }
                    })
                    .start();
        }
        return socket;
    }

    private static void recovery() throws IOException, InterruptedException {
        Path data = Files.createTempDirectory(Path.of("benchmarks/target"), "data");
        new Served("512m", "--data " + data).close();
        Path journal = data.resolve("journals/1.journal");
        Files.writeString(journal, markAfter(30 * DAY), StandardOpenOption.APPEND);

        Stopwatch watch = new Stopwatch();
        try (Served server = new Served("512m", "--data " + data)) {
            long time = server.await(run -> run.path("status").asText().equals("paused"))
                    .path("time")
                    .asLong();
            System.out.printf(Locale.ROOT, "Recovery of %d days: %.1f s from launch%n", time / DAY, watch.seconds());
        }
    }

    /** The line that a server would write at that time. Getting there inline saves minutes, and recovery checks it. */
    private static String markAfter(long seconds) {
        Scenario scenario = Settings.load("hangzhou-live").bind();
        long seed = Replicator.seedOf(scenario.run().seed(), 0);
        try (LiveMarket live =
                new LiveMarket(scenario, Place.grid(scenario), seed, Engine.inline(), (time, event) -> {})) {
            while (live.now() < 1000 * seconds) {
                live.step();
            }
            List<Long> counts = live.read().counts().stream()
                    .map(count -> Math.round(Objects.requireNonNull(count.value())))
                    .toList();
            String json = "{\"time\":%d,\"counts\":%s,\"status\":\"paused\",\"speed\":60,\"set\":{}}"
                    .formatted(live.now(), counts);
            CRC32 checksum = new CRC32();
            checksum.update(json.getBytes(UTF_8));
            return "%08x %s\n".formatted(checksum.getValue(), json);
        }
    }
}
