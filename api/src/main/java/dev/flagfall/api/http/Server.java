package dev.flagfall.api.http;

import com.typesafe.config.ConfigFactory;
import dev.flagfall.api.live.Runs;
import dev.flagfall.api.metrics.Metrics;
import dev.flagfall.config.InputException;
import dev.flagfall.optimizer.replication.Replicator;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.http.javadsl.Http;
import org.apache.pekko.http.javadsl.ServerBinding;
import org.apache.pekko.http.javadsl.server.Directives;
import org.apache.pekko.http.javadsl.server.Route;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Serves runs over HTTP. It takes its port first, so that a busy one is refused before any run is touched. */
public final class Server implements AutoCloseable {
    private static final Duration FAREWELL = Duration.ofSeconds(1);

    private final ExecutorService handlers = Executors.newCachedThreadPool();
    private final CompletableFuture<Route> routes = new CompletableFuture<>();
    private final Streams streams = new Streams();
    private final Replicator replicator;
    private final Metrics metrics;
    private final Access access;
    private final ActorSystem<Void> system;
    private final ServerBinding binding;
    private final Runs runs;
    private boolean closed;

    /** Throws an {@link InputException} if the address or the data directory cannot be had. It closes the replicator, which runs its studies. */
    public Server(InetSocketAddress address, Access access, @Nullable Path data, Replicator replicator) {
        this.replicator = replicator;
        metrics = new Metrics(streams::open, replicator::load);
        this.access = access;
        // Left to Pekko, several threads start SLF4J at once, and it complains on standard error.
        LoggerFactory.getILoggerFactory();
        system = ActorSystem.create(Behaviors.empty(), "http", ConfigFactory.load("dev/flagfall/api/http/pekko.conf"));
        try {
            binding = bind(address);
            runs = new Runs(data, metrics, replicator);
        } catch (RuntimeException e) {
            system.terminate();
            replicator.close();
            metrics.close();
            throw e;
        }
    }

    private ServerBinding bind(InetSocketAddress address) {
        try {

            return Http.get(system)
                    .newServerAt(address.getAddress().getHostAddress(), address.getPort())
                    .bind(Directives.onSuccess(routes, route -> route))
                    .toCompletableFuture()
                    .join();
        } catch (CompletionException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*(] |: )", "");
            String place = "port " + address.getPort() + " of " + address.getHostString();
            throw new InputException(
                    "serve", 0, "cannot listen on " + place + ": " + cause + ". --port 0 takes any free port");
        }
    }

    public Runs runs() {
        return runs;
    }

    /** Requests wait until this is called. */
    public void answer() {
        routes.complete(new Routes(access, handlers).of(endpoints()));
    }

    List<Endpoint> endpoints() {
        return Stream.concat(
                        new Api(runs, metrics, streams).endpoints().stream(),
                        new StudyRoutes(runs.studies(), runs.reach(), streams).endpoints().stream())
                .toList();
    }

    public int port() {
        return binding.localAddress().getPort();
    }

    /** The runs stop first, which ends their streams in good order. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            runs.close();
            binding.terminate(FAREWELL).toCompletableFuture().join();
            system.terminate();
            replicator.close();
            handlers.shutdown();
            metrics.close();
        }
    }
}
