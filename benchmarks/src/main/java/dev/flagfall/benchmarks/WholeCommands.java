package dev.flagfall.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The wall time of commands from launch to exit: the median of a few runs, and their range. */
public final class WholeCommands {
    private static final int RUNS = 5;
    private static final int LONG_RUNS = 3;

    private WholeCommands() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        seconds("--help").print("--help", "s");
        seconds("run").print("run", "s");
        seconds("run", "hangzhou-steady").print("run hangzhou-steady", "s");
        seconds(LONG_RUNS, "optimize").print("optimize", "s");
        for (String study : List.of("pricing-static", "pricing-fixed-commission", "pricing-dynamic")) {
            seconds(LONG_RUNS, "optimize", study).print("optimize " + study, "s");
        }
        if (RealData.has("manhattan")) {
            Path city = RealData.FOLDER.resolve("manhattan");
            seconds(
                            "run",
                            "--network=" + city.resolve("osmnx/manhattan_network.json"),
                            "--trips=" + city.resolve("yellow_tripdata_2016-03_head.csv.gz"))
                    .print("run on Manhattan", "s");
        }
    }

    private static Spread seconds(String... words) throws IOException, InterruptedException {
        return seconds(RUNS, words);
    }

    static Spread seconds(int runs, String... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./flagfall"));
        command.addAll(List.of(words));
        ProcessBuilder launcher =
                new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            Stopwatch watch = new Stopwatch();
            if (launcher.start().waitFor() != 0) {
                throw new IllegalStateException(String.join(" ", command) + " failed");
            }
            seconds[run] = watch.seconds();
        }
        return Spread.of(seconds);
    }
}
