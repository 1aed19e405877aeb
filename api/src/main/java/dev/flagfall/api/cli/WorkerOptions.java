package dev.flagfall.api.cli;

import dev.flagfall.config.InputException;
import dev.flagfall.optimizer.cluster.Coordinator;
import dev.flagfall.optimizer.cluster.Endpoint;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who runs the replications: this machine's threads, and the machines that join it. */
final class WorkerOptions {
    private static final int MAX_THREADS = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Replications to run at once on this machine. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "Where other machines reach this one, to share replications.")
    private @Nullable String listen;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "Turns on mutual TLS between machines, which any address but loopback needs.")
    @Nullable
    Path certificate;

    int threads() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InputException("--threads", 0, "expected a number from 1 to " + MAX_THREADS);
        }
        return threads;
    }

    Optional<Endpoint> endpoint() {
        return Optional.ofNullable(listen).map(text -> Endpoint.parse("--listen", text, certificate));
    }

    Replicator replicator(Hosting.Kind engine, PrintWriter err) {
        if (listen == null && certificate != null) {
            throw new InputException("--certificate", 0, "has no effect without --listen");
        }
        return endpoint()
                .map(at -> Coordinator.listen(at, threads(), Hosting.of(engine), Build.identity(), err::println))
                .orElseGet(() -> new Replicator(threads(), Hosting.of(engine)));
    }
}
