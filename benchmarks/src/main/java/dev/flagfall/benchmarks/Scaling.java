package dev.flagfall.benchmarks;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.cluster.Coordinator;
import dev.flagfall.optimizer.cluster.Downloads;
import dev.flagfall.optimizer.cluster.Endpoint;
import dev.flagfall.optimizer.cluster.Lender;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;

/** What a second thread gains, and what each remote replication costs the coordinator. */
public final class Scaling {
    private static final Hosting INLINE = Hosting.of(Hosting.Kind.INLINE);
    private static final String BUILD = "benchmark";
    private static final int BATCHES = 5;
    private static final int CHEAP_WORKERS = 64;

    private Scaling() {}

    /** With an address, it is the cheap workers' process. */
    public static void main(String[] args) throws IOException {
        if (args.length > 0) {
            lend(Endpoint.parse("--join", args[0], null));
        } else {
            threads();
            coordinator();
        }
    }

    private static void threads() {
        Model model = Setup.of(Settings.load("hangzhou")).model();
        try (Replicator replicator = new Replicator(2, INLINE)) {
            replicator.run(model, 1, 1000, () -> {});
            double[] gains = new double[BATCHES];
            Arrays.setAll(gains, batch -> seconds(replicator, 1, model) / seconds(replicator, 2, model));
            Spread.of(gains).print("Two threads against one", "times the replications");
        }
    }

    private static double seconds(Replicator replicator, int threads, Model model) {
        replicator.limit(threads);
        Stopwatch watch = new Stopwatch();
        replicator.run(model, 1, 100, () -> {});
        return watch.seconds();
    }

    private static void coordinator() throws IOException {
        Setup setup = Setup.of(Settings.load("hangzhou"));
        Experiment experiment = setup.experiment(setup.model());
        CompletableFuture<String> listening = new CompletableFuture<>();
        Endpoint anyPort = Endpoint.parse("--listen", "127.0.0.1:0", null);
        try (Replicator replicator = Coordinator.listen(anyPort, 1, INLINE, BUILD, listening::complete)) {
            replicator.limit(0);
            Process workers = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            Scaling.class.getName(),
                            listening.join().replaceAll(".* ", ""))
                    .start();
            try {
                cpuMillisEach(replicator, experiment, 15_000);
                double[] millis = new double[BATCHES];
                Arrays.setAll(millis, batch -> cpuMillisEach(replicator, experiment, 2000));
                Spread.of(millis)
                        .print(
                                "A task of " + replicator.load().remoteWorkers() + " workers",
                                "ms of the coordinator's CPU");
            } finally {
                workers.destroy();
            }
        }
    }

    private static double cpuMillisEach(Replicator replicator, Experiment experiment, int tasks) {
        Stopwatch watch = new Stopwatch();
        replicator.run(experiment.model(), experiment.recipe(), 1, tasks, () -> {});
        return 1000 * watch.cpuSeconds() / tasks;
    }

    /** Every answer is one real replication of {@code hangzhou}, so messages have their usual size. */
    private static void lend(Endpoint coordinator) {
        Replication answer = Setup.of(Settings.load("hangzhou")).model().run(1, Engine.inline());
        try (Downloads downloads = new Downloads()) {
            Runtime.getRuntime().addShutdownHook(new Thread(downloads::close));
            new Lender(
                            coordinator,
                            coordinator.wayBack(),
                            CHEAP_WORKERS,
                            BUILD,
                            downloads,
                            (recipe, folder) -> (seed, engine) -> answer,
                            news -> {})
                    .lend();
        }
    }
}
