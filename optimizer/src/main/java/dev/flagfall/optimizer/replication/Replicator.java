package dev.flagfall.optimizer.replication;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.RandomStream;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.pekko.actor.typed.ActorSystem;
import org.slf4j.LoggerFactory;

/** Owns the actor system, and runs batches of replications on it. */
public final class Replicator implements AutoCloseable {
    /** It takes a second or more to start, which the caller can spend reading its input. */
    private final CompletableFuture<ActorSystem<Optimizer.Command>> system;

    private final AtomicLong simulations = new AtomicLong();

    private final int threads;

    public Replicator(int threads, Hosting hosting) {
        this.threads = threads;
        system = CompletableFuture.supplyAsync(() -> {
            // Left to Pekko, several threads start SLF4J at once, and it complains on standard error.
            LoggerFactory.getILoggerFactory();
            return ActorSystem.create(Optimizer.create(threads, hosting), "flagfall", config(threads));
        });
    }

    private static Config config(int threads) {
        Config sizes = ConfigFactory.parseMap(Map.of(
                "flagfall.workers.thread-pool-executor.fixed-pool-size", threads,
                // One more than the workers, so that silent agents cannot hold the thread that would report them.
                "pekko.actor.default-dispatcher.fork-join-executor.parallelism-min", threads + 1,
                "pekko.actor.default-dispatcher.fork-join-executor.parallelism-max", threads + 1));
        return ConfigFactory.load(sizes.withFallback(ConfigFactory.parseResources(Replicator.class, "pekko.conf")));
    }

    /** The seed of a replication, numbered from 0. It is the same for every policy, which pairs their results. */
    public static long seedOf(long seed, int number) {
        return RandomStream.derive(seed, number);
    }

    /**
     * Waits for that many replications.
     *
     * @param onEach called as each one finishes
     * @throws ReplicationFailure if one fails
     * @throws CancellationException if this thread is interrupted, which also drops the replications not yet begun
     */
    public Summary run(Model model, long seed, int count, Runnable onEach) {
        CompletableFuture<Summary> result = new CompletableFuture<>();
        system.join().tell(new Optimizer.Submit(model, seed, count, onEach, result));
        Summary summary = await(result);
        simulations.addAndGet(count);
        return summary;
    }

    /** Throws what the work threw. An interrupt cancels the work, and throws a {@link CancellationException}. */
    public static <T> T await(Future<T> work) {
        try {
            return work.get();
        } catch (InterruptedException e) {
            work.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new CompletionException(e.getCause());
        }
    }

    public int threads() {
        return threads;
    }

    /** Counts a simulation that was too short to hand to a worker. */
    public void countOne() {
        simulations.incrementAndGet();
    }

    /** The replications of all finished batches. */
    public long simulations() {
        return simulations.get();
    }

    /** Does not wait for the actors to stop. Their threads do not keep the JVM alive. */
    @Override
    public void close() {
        var unused = system.thenAccept(ActorSystem::terminate);
    }
}
