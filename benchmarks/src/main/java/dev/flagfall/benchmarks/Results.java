package dev.flagfall.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.api.cli.Flagfall;
import dev.flagfall.api.report.Json;
import dev.flagfall.api.report.ResultKind;
import dev.flagfall.api.setup.InputFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs commands in this process, reads their results, and prints rows for the docs. */
final class Results {
    private static final Path KEPT = Path.of(System.getProperty("kept", "benchmarks/target/regulation"));

    private Results() {}

    /** What the command prints. It throws if the command fails. */
    static String output(Stream<String> command, String... options) {
        String[] args = Stream.concat(command, Stream.of(options)).toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        if (Flagfall.execute(new PrintWriter(out), new PrintWriter(err), args) != 0) {
            throw new IllegalStateException(String.join(" ", args) + ": " + err);
        }
        return out.toString();
    }

    /** The command's result. It is kept under benchmarks/target, so a benchmark goes on where it was stopped. */
    static JsonNode flagfall(String words) throws IOException {
        Path dir = KEPT.resolve(InputFiles.digestOfText(words).substring(0, 12));
        if (!Files.exists(dir.resolve(ResultKind.REPORT))) {
            output(Stream.of(words.split(" ", -1)), "--out", dir.toString());
        }
        return Json.readResult(dir.resolve(ResultKind.in(dir).orElseThrow().json()));
    }

    static double mean(JsonNode point, String kpi) {
        return point.get("kpis").get(kpi).get("mean").asDouble();
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
