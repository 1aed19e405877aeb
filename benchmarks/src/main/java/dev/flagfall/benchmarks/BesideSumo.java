package dev.flagfall.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.engine.Engine;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** One taxi workload in SUMO and in flagfall, warm and from a cold start. They take turns, so both meet the same load. */
public final class BesideSumo {
    private static final String SCENARIO = "benchmarks/sumo-grid.yaml";
    private static final int ROUNDS = 9;

    private BesideSumo() {}

    /**
     * The argument is a program that runs the scenario's workload in SUMO, and prints a JSON object with SUMO's
     * {@code cpu_seconds}. By default it is {@code bench/sumo-grid}, beside the folder of real data.
     */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path program = args.length > 0 ? Path.of(args[0]) : RealData.FOLDER.resolveSibling("bench/sumo-grid");
        if (!Files.isExecutable(program)) {
            System.out.println("Skipped: " + program + " is absent.");
            return;
        }
        DoubleSupplier batch = Replications.warmBatches(Settings.load(SCENARIO).bind(), Engine.inline());
        double[] sumo = new double[ROUNDS];
        double[] warm = new double[ROUNDS];
        double[] cold = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            double before = batch.getAsDouble();
            JsonNode result = resultOf(program);
            warm[round] = (before + batch.getAsDouble()) / 2;
            cold[round] = WholeCommands.seconds(1, "run", SCENARIO).median();
            sumo[round] = result.required("cpu_seconds").asDouble();
            if (round == 0) {
                System.out.println(result);
            }
        }
        Spread.of(sumo).print("SUMO", "s of CPU");
        Spread.of(warm).print("flagfall, warm", "ms of CPU");
        Spread.of(cold).print("flagfall, from launch to exit", "s");
        ratios(sumo, warm, 1000).print("Warm", "times as fast");
        ratios(sumo, cold, 1).print("From a cold start", "times as fast");
    }

    private static Spread ratios(double[] theirs, double[] ours, double unitsInASecond) {
        return Spread.of(IntStream.range(0, ROUNDS)
                .mapToDouble(round -> unitsInASecond * theirs[round] / ours[round])
                .toArray());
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
