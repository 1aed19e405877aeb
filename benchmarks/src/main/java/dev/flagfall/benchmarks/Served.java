package dev.flagfall.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** {@code ./flagfall serve} as a user starts it, on loopback. Closing it kills it. */
final class Served implements AutoCloseable {
    private static final long POLL_MILLIS = 200;

    private final Process process;
    final URI uri;

    Served(String heap, String options) throws IOException {
        List<String> command = new ArrayList<>(List.of("./flagfall", "serve", "--port", "0"));
        command.addAll(List.of(options.split(" ")));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
        process = builder.start();
        uri = URI.create(process.inputReader().readLine());
    }

    private String get(String path) throws IOException {
        try (var body = uri.resolve(path).toURL().openStream()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    JsonNode run() throws IOException {
        JsonNode run = new ObjectMapper().readTree(get("api/runs/1"));
        if (run.hasNonNull("error")) {
            throw new IllegalStateException(run.path("error").asText());
        }
        return run;
    }

    JsonNode await(Predicate<JsonNode> condition) throws IOException, InterruptedException {
        JsonNode run = run();
        for (; !condition.test(run); run = run()) {
            Thread.sleep(POLL_MILLIS);
        }
        return run;
    }

    /** The sum of the series that start with that text. */
    double metric(String start) throws IOException {
        return get("metrics")
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    /** What a full collection leaves. */
    double liveMegabytes() throws IOException, InterruptedException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram").start();
        String total = histogram
                .inputReader()
                .lines()
                .filter(line -> line.startsWith("Total"))
                .findFirst()
                .orElseThrow();
        histogram.waitFor();
        return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1)) / 1048576.0;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
