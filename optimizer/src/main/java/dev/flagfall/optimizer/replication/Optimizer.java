package dev.flagfall.optimizer.replication;

import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.jspecify.annotations.Nullable;

/** The optimizer actor. It holds batches of replications, and gives one to each worker that asks. */
final class Optimizer {
    sealed interface Command {}

    record Submit(Model model, long seed, int count, Runnable onEach, CompletableFuture<Summary> result)
            implements Command {}

    record Pull(ActorRef<Worker.Task> worker) implements Command {}

    record Finished(long batch, int number, Replication replication) implements Command {}

    record Failed(long batch, int number, Throwable cause) implements Command {}

    private static final class Batch {
        final long id;
        final Submit order;
        final Tally tally;
        int handedOut;

        /** The earliest replication that has failed. */
        @Nullable
        Failed failure;

        Batch(long id, Submit order) {
            this.id = id;
            this.order = order;
            tally = new Tally(order.model().exact());
        }
    }

    private final Map<Long, Batch> unfinished = new HashMap<>();
    private final Queue<Batch> withWork = new ArrayDeque<>();
    private final Queue<ActorRef<Worker.Task>> idle = new ArrayDeque<>();
    private long batches;

    private Optimizer() {}

    static Behavior<Command> create(int workers, Hosting hosting) {
        return Behaviors.setup(context -> {
            for (int i = 0; i < workers; i++) {
                context.spawn(Worker.create(context.getSelf(), hosting), "worker-" + i, Worker.DISPATCHER);
            }
            return Behaviors.receiveMessage(new Optimizer()::receive);
        });
    }

    private Behavior<Command> receive(Command command) {
        if (command instanceof Submit submit) {
            Batch batch = new Batch(++batches, submit);
            unfinished.put(batch.id, batch);
            withWork.add(batch);
        } else if (command instanceof Pull pull) {
            idle.add(pull.worker());
        } else if (command instanceof Finished finished) {
            tally(finished);
        } else if (command instanceof Failed failed) {
            fail(failed);
        }
        handOut();
        return Behaviors.same();
    }

    private void handOut() {
        while (!idle.isEmpty() && !withWork.isEmpty()) {
            Batch batch = withWork.element();
            if (batch.order.result().isCancelled()) {
                unfinished.remove(withWork.remove().id);
                continue;
            }
            int number = batch.handedOut++;
            idle.remove()
                    .tell(new Worker.Task(
                            batch.id, number, batch.order.model(), Replicator.seedOf(batch.order.seed(), number)));
            if (batch.handedOut == batch.order.count()) {
                withWork.remove();
            }
        }
    }

    private void tally(Finished finished) {
        Batch batch = unfinished.get(finished.batch());
        if (batch == null) {
            return;
        }
        try {
            batch.tally.add(finished.number(), finished.replication());
            batch.order.onEach().run();
            settle(batch);
        } catch (RuntimeException e) {
            fail(new Failed(batch.id, batch.tally.tallied(), e));
        }
    }

    private void fail(Failed failed) {
        Batch batch = unfinished.get(failed.batch());
        if (batch != null && (batch.failure == null || failed.number() < batch.failure.number())) {
            batch.failure = failed;
            withWork.remove(batch);
            settle(batch);
        }
    }

    /** A failure waits for the replications before it, so that the one reported does not depend on timing. */
    private void settle(Batch batch) {
        Failed failure = batch.failure;
        if (failure != null && batch.tally.tallied() >= failure.number()) {
            batch.order.result().completeExceptionally(new ReplicationFailure(failure.number(), failure.cause()));
        } else if (batch.tally.tallied() == batch.order.count()) {
            batch.order.result().complete(batch.tally.summary());
        }
        if (batch.order.result().isDone()) {
            unfinished.remove(batch.id);
        }
    }
}
