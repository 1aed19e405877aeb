package dev.flagfall.optimizer.replication;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.RandomStream;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Owns the actor system, and runs batches of replications on it. */
public final class Replicator implements AutoCloseable {
    public static final String SYSTEM = "flagfall";

    /** It takes a second or more to start, which the caller can spend reading its input. */
    private final CompletableFuture<ActorSystem<Optimizer.Command>> system;

    private final AtomicLong simulations = new AtomicLong();

    private final Map<Object, CompletableFuture<Summary>> underWay = new ConcurrentHashMap<>();
    private volatile boolean closed;
    private final int threads;

    private final AtomicReference<Load> load;

    /** Hears of each recipe before a worker does. Null where no worker can be remote. */
    private final @Nullable Consumer<Recipe> onOffer;

    /** With local workers alone. It opens no port. */
    public Replicator(int threads, Hosting hosting) {
        this(threads, hosting, ConfigFactory::empty, null);
    }

    public Replicator(int threads, Hosting hosting, Supplier<Config> network, @Nullable Consumer<Recipe> onOffer) {
        this.threads = threads;
        this.onOffer = onOffer;
        load = new AtomicReference<>(new Load(threads, 0, 0, 0, 0, 0));
        Behavior<Optimizer.Command> optimizer = Optimizer.create(threads, hosting, load::set);
        system = CompletableFuture.supplyAsync(() -> start(optimizer, threads, network.get()));
    }

    /** An actor system with threads for that many workers. */
    public static <T> ActorSystem<T> start(Behavior<T> guardian, int threads, Config network) {
        // Left to Pekko, several threads start SLF4J at once, and it complains on standard error.
        LoggerFactory.getILoggerFactory();
        Config sizes = ConfigFactory.parseMap(Map.of(
                "flagfall.workers.thread-pool-executor.fixed-pool-size", threads,
                // One more than the workers, so that silent agents cannot hold the thread that would report them.
                "pekko.actor.default-dispatcher.fork-join-executor.parallelism-min", threads + 1,
                "pekko.actor.default-dispatcher.fork-join-executor.parallelism-max", threads + 1));
        Config own = ConfigFactory.parseResources(Replicator.class, "pekko.conf");
        return ActorSystem.create(
                guardian, SYSTEM, ConfigFactory.load(sizes.withFallback(network).withFallback(own)));
    }

    /** Waits until it has started. */
    public ActorSystem<Optimizer.Command> system() {
        // On a copy, so that one interrupted caller does not cancel it for all.
        return await(system.copy());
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
     * @throws CancellationException if this is closed or the thread is interrupted, which also drops the replications not yet begun
     */
    public Summary run(Model model, long seed, int count, Runnable onEach) {
        return run(model, () -> null, seed, count, onEach);
    }

    /** The same, with a recipe by which remote workers can share the work. It is asked for only where there can be any. */
    public Summary run(Model model, Supplier<@Nullable Recipe> portable, long seed, int count, Runnable onEach) {
        Recipe recipe = onOffer == null ? null : portable.get();
        if (onOffer != null && recipe != null) {
            onOffer.accept(recipe);
        }
        CompletableFuture<Summary> result = new CompletableFuture<>();
        Object ticket = new Object();
        underWay.put(ticket, result);
        try {
            if (closed) {
                throw new CancellationException();
            }
            system.join().tell(new Optimizer.Submit(model, recipe, seed, count, onEach, result));
            Summary summary = await(result);
            simulations.addAndGet(count);
            return summary;
        } finally {
            underWay.remove(ticket);
        }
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

    /** Lets only that many of the local workers run at once. */
    public void limit(int workers) {
        system().tell(new Optimizer.Limit(workers));
    }

    public Load load() {
        return Objects.requireNonNull(load.get());
    }

    /** Counts a simulation that was too short to hand to a worker. */
    public void countOne() {
        simulations.incrementAndGet();
    }

    /** The replications of all finished batches. */
    public long simulations() {
        return simulations.get();
    }

    /** Cancels what is under way, and does not wait for the actors to stop. Their threads do not keep the JVM alive. */
    @Override
    public void close() {
        closed = true;
        underWay.values().forEach(batch -> batch.cancel(true));
        var unused = system.thenAccept(ActorSystem::terminate);
    }
}
