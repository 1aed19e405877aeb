package dev.flagfall.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.engine.Engine;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** One taxi workload in SUMO and in flagfall, warm and from a cold start. */
public final class BesideSumo {
    private static final String SCENARIO = "benchmarks/sumo-grid.yaml";
    private static final int SUMO_RUNS = 3;

    private BesideSumo() {}

    /**
     * The argument is a program that runs the scenario's workload in SUMO, and prints a JSON object with SUMO's
     * {@code cpu_seconds}. By default it is {@code bench/sumo-grid}, beside the folder of real data.
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        Spread warm = Replications.warmMillis(Settings.load(SCENARIO).bind(), Engine.inline());
        warm.print("flagfall, warm", "ms of CPU");
        Spread cold = WholeCommands.seconds("run", SCENARIO);
        cold.print("flagfall, from launch to exit", "s");

        Path program = args.length > 0 ? Path.of(args[0]) : RealData.FOLDER.resolveSibling("bench/sumo-grid");
        if (!Files.isExecutable(program)) {
            System.out.println("Skipped SUMO: " + program + " is absent.");
            return;
        }
        double[] seconds = new double[SUMO_RUNS];
        for (int run = 0; run < SUMO_RUNS; run++) {
            JsonNode result = resultOf(program);
            System.out.println(result);
            seconds[run] = result.required("cpu_seconds").asDouble();
        }
        Spread sumo = Spread.of(seconds);
        sumo.print("SUMO", "s of CPU");
        System.out.printf(
                Locale.ROOT,
                "flagfall is %.0f times as fast warm, and %.1f times from a cold start%n",
                1000 * sumo.median() / warm.median(),
                sumo.median() / cold.median());
    }

    private static JsonNode resultOf(Path program) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(program.toAbsolutePath().toString())
                .redirectError(Redirect.INHERIT)
                .start();
        byte[] printed = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(program + " failed. It needs SUMO, which Debian's package sumo installs.");
        }
        return new ObjectMapper().readTree(printed);
    }
}
