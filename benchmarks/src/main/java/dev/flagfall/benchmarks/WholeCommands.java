package dev.flagfall.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The wall time of commands from launch to exit: the median of five, and their range. */
public final class WholeCommands {
    private static final int RUNS = 5;

    private WholeCommands() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        measure("run", "run");
        measure("run hangzhou-steady", "run", "hangzhou-steady");
        measure("optimize", "optimize");
        if (RealData.has("manhattan")) {
            Path city = RealData.FOLDER.resolve("manhattan");
            measure(
                    "run on Manhattan",
                    "run",
                    "--network=" + city.resolve("osmnx/manhattan_network.json"),
                    "--trips=" + city.resolve("yellow_tripdata_2016-03_head.csv.gz"));
        }
    }

    private static void measure(String title, String... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./flagfall"));
        command.addAll(List.of(words));
        ProcessBuilder launcher =
                new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            Stopwatch watch = new Stopwatch();
            if (launcher.start().waitFor() != 0) {
                throw new IllegalStateException(String.join(" ", command) + " failed");
            }
            seconds[run] = watch.seconds();
        }
        Spread.of(seconds).print(title, "s");
    }
}
