package dev.flagfall.optimizer.replication;

import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/**
 * The optimizer actor. It gives a replication to each worker that asks, here or on another machine. Only a failure on this
 * machine is final: whatever goes wrong elsewhere is run again.
 */
public final class Optimizer {
    private static final Duration TICK = Duration.ofSeconds(1);

    /** A remote replication is overdue after this many times as long as the last local one, in whole ticks. */
    private static final int PATIENCE = 3;

    public sealed interface Command {}

    /** Without a recipe, only local workers can run it. */
    record Submit(
            Model model,
            @Nullable Recipe recipe,
            long seed,
            int count,
            Runnable onEach,
            CompletableFuture<Summary> result)
            implements Command {}

    /** A remote worker repeats it while it is idle, since messages between machines can be lost. */
    public record Pull(ActorRef<Worker.Task> worker) implements Command, Wire {}

    public record Finished(Worker.Ticket ticket, Replication replication, boolean remote) implements Command, Wire {}

    record Failed(Worker.Ticket ticket, Throwable cause) implements Command {}

    /** A remote worker could not run it. */
    public record Declined(Worker.Ticket ticket) implements Command, Wire {}

    /** That machine's workers are gone. */
    public record Lost(Address machine) implements Command {}

    /** How many local workers may run at once. */
    record Limit(int workers) implements Command {}

    record Tick() implements Command {}

    private record Lease(Backlog.Job job, ActorRef<Worker.Task> worker, long since) {}

    private final int threads;
    private final Consumer<Load> onLoad;
    private final Backlog backlog = new Backlog();
    private final Map<Worker.Ticket, Lease> leases = new LinkedHashMap<>();
    private final Queue<ActorRef<Worker.Task>> idleHere = new ArrayDeque<>();
    private final Queue<ActorRef<Worker.Task>> idleElsewhere = new ArrayDeque<>();
    private final Set<ActorRef<Worker.Task>> remoteWorkers = new HashSet<>();

    /** The remote workers that are idle or hold a lease. Another pull from one of them is a repeat. */
    private final Set<ActorRef<Worker.Task>> engaged = new HashSet<>();

    /** The local workers whose thread a silent agent holds. */
    private final Map<ActorRef<Worker.Task>, ReplicationFailure> stalled = new LinkedHashMap<>();

    private int limit;
    private long batches;
    private long ticks;
    private long overdueAfter = Long.MAX_VALUE;
    private long finishedLocally;
    private long finishedRemotely;
    private long retries;

    private Optimizer(int threads, Consumer<Load> onLoad) {
        this.threads = threads;
        this.onLoad = onLoad;
        limit = threads;
    }

    static Behavior<Command> create(int threads, Hosting hosting, Consumer<Load> onLoad) {
        return Behaviors.setup(context -> Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), TICK);
            for (int i = 0; i < threads; i++) {
                context.spawn(Worker.local(context.getSelf(), hosting), "worker-" + i, Worker.DISPATCHER);
            }
            return Behaviors.receiveMessage(new Optimizer(threads, onLoad)::receive);
        }));
    }

    private Behavior<Command> receive(Command command) {
        if (command instanceof Submit submit) {
            backlog.add(new Batch(++batches, submit));
        } else if (command instanceof Pull pull) {
            enlist(pull.worker());
        } else if (command instanceof Finished finished) {
            finish(finished);
        } else if (command instanceof Failed failed) {
            fail(failed);
        } else if (command instanceof Declined declined) {
            takeBack(lease -> lease.equals(leases.get(declined.ticket())), Backlog.REMOTE_TRIES);
        } else if (command instanceof Lost lost) {
            forget(worker -> worker.path().address().equals(lost.machine()));
        } else if (command instanceof Limit most) {
            limit = most.workers();
        } else {
            tick();
        }
        if (!stalled.isEmpty() && stalled.size() >= Math.min(threads, limit)) {
            backlog.failAll(stalled.values().iterator().next());
        }
        handOut();
        publish();
        return Behaviors.same();
    }

    private void enlist(ActorRef<Worker.Task> worker) {
        if (!isRemote(worker)) {
            stalled.remove(worker);
            idleHere.add(worker);
        } else if (engaged.add(worker)) {
            remoteWorkers.add(worker);
            idleElsewhere.add(worker);
        }
    }

    private static boolean isRemote(ActorRef<Worker.Task> worker) {
        return worker.path().address().hasGlobalScope();
    }

    private void handOut() {
        boolean more = true;
        while (more && !idleHere.isEmpty() && threads - idleHere.size() < limit) {
            more = lend(idleHere, backlog.next(false));
        }
        more = true;
        while (more && !idleElsewhere.isEmpty()) {
            more = lend(idleElsewhere, backlog.next(true));
        }
    }

    private boolean lend(Queue<ActorRef<Worker.Task>> idle, Backlog.@Nullable Job job) {
        if (job == null) {
            return false;
        }
        ActorRef<Worker.Task> worker = idle.remove();
        Submit order = job.batch().order;
        Worker.Ticket ticket = new Worker.Ticket(job.batch().id, job.number());
        leases.put(ticket, new Lease(job, worker, ticks));
        long seed = Replicator.seedOf(order.seed(), job.number());
        worker.tell(
                isRemote(worker)
                        ? new Worker.Remote(ticket, seed, Objects.requireNonNull(order.recipe()))
                        : new Worker.Local(ticket, seed, order.model()));
        return true;
    }

    private @Nullable Lease release(Worker.Ticket ticket) {
        Lease lease = leases.remove(ticket);
        if (lease != null) {
            engaged.remove(lease.worker());
        }
        return lease;
    }

    /** The first result of a replication counts, even from a worker that was given up on. */
    private void finish(Finished finished) {
        Worker.Ticket ticket = finished.ticket();
        Lease lease = release(ticket);
        if (lease != null && !finished.remote()) {
            overdueAfter = PATIENCE * (ticks - lease.since() + 1);
        }
        backlog.find(ticket.batch())
                .filter(batch -> batch.needs(ticket.number()))
                .ifPresent(batch -> {
                    finishedRemotely += finished.remote() ? 1 : 0;
                    finishedLocally += finished.remote() ? 0 : 1;
                    publish();
                    batch.finish(ticket.number(), finished.replication());
                });
    }

    private void fail(Failed failed) {
        Worker.Ticket ticket = failed.ticket();
        Lease lease = release(ticket);
        ReplicationFailure failure = new ReplicationFailure(ticket.number(), failed.cause());
        if (lease != null && !isRemote(lease.worker()) && failure.isStall()) {
            stalled.put(lease.worker(), failure);
        }
        backlog.find(ticket.batch()).ifPresent(batch -> batch.fail(ticket.number(), failed.cause()));
    }

    /** What is overdue goes to another only when one is free, so a slow machine costs no work twice before that. */
    private void tick() {
        ticks++;
        if (threads - idleHere.size() < limit || !idleElsewhere.isEmpty()) {
            takeBack(lease -> ticks - lease.since() > overdueAfter, 1);
        }
    }

    private void forget(Predicate<ActorRef<Worker.Task>> gone) {
        takeBack(lease -> gone.test(lease.worker()), 1);
        idleElsewhere.removeIf(gone);
        engaged.removeIf(gone);
        remoteWorkers.removeIf(gone);
    }

    private void takeBack(Predicate<Lease> which, int tries) {
        for (Lease lease : List.copyOf(leases.values())) {
            if (isRemote(lease.worker()) && which.test(lease)) {
                Backlog.Job job = lease.job();
                release(new Worker.Ticket(job.batch().id, job.number()));
                backlog.takeBack(new Backlog.Job(job.batch(), job.number(), job.remoteTries() + tries));
                retries++;
            }
        }
    }

    private void publish() {
        onLoad.accept(new Load(
                Math.min(threads, limit),
                remoteWorkers.size(),
                backlog.size(),
                finishedLocally,
                finishedRemotely,
                retries));
    }
}
