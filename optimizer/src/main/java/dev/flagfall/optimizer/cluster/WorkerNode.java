package dev.flagfall.optimizer.cluster;

import dev.flagfall.config.InputException;
import dev.flagfall.optimizer.replication.Optimizer;
import dev.flagfall.optimizer.replication.Wire;
import dev.flagfall.optimizer.replication.Worker;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorRefResolver;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.AskPattern;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.typed.Cluster;
import org.apache.pekko.cluster.typed.Join;
import org.apache.pekko.cluster.typed.Subscribe;
import org.jspecify.annotations.Nullable;

/** One stay of a machine in the cluster: it asks to be admitted, joins, and lends its workers until the coordinator is lost. */
final class WorkerNode {
    private static final Duration TICK = Duration.ofSeconds(1);

    /** Ticks after which it starts afresh, if it has not joined. */
    private static final int PATIENCE = 30;

    sealed interface Command {}

    record Welcome(ActorRef<Optimizer.Command> optimizer) implements Command, Wire {}

    record Refused(String build) implements Command, Wire {}

    record Tick() implements Command {}

    record Changed(ClusterEvent.ClusterDomainEvent event) implements Command {}

    /** How a stay ended. */
    enum End {
        NO_ANSWER,
        LOST
    }

    private final Lender lender;
    private final CompletableFuture<End> end;
    private final ActorContext<Command> context;
    private final Cluster cluster;
    private final Address seed;
    private final ActorRef<Coordinator.Command> coordinator;
    private @Nullable ActorRef<Optimizer.Command> optimizer;
    private boolean working;
    private int ticks;

    private WorkerNode(Lender lender, CompletableFuture<End> end, ActorContext<Command> context) {
        this.lender = lender;
        this.end = end;
        this.context = context;
        cluster = Cluster.get(context.getSystem());
        seed = lender.coordinator().address();
        coordinator = ActorRefResolver.get(context.getSystem()).resolveActorRef(seed + "/system/" + Coordinator.NAME);
        cluster.subscriptions()
                .tell(Subscribe.create(
                        context.messageAdapter(ClusterEvent.ClusterDomainEvent.class, Changed::new),
                        ClusterEvent.ClusterDomainEvent.class));
    }

    /** A refusal completes {@code end} with an {@link InputException}. */
    static Behavior<Command> create(Lender lender, CompletableFuture<End> end) {
        return Behaviors.setup(context -> Behaviors.withTimers(timers -> {
            timers.startTimerWithFixedDelay(new Tick(), Duration.ZERO, TICK);
            return Behaviors.receiveMessage(new WorkerNode(lender, end, context)::receive);
        }));
    }

    private Behavior<Command> receive(Command command) {
        if (command instanceof Welcome welcome && optimizer == null) {
            optimizer = welcome.optimizer();
            cluster.manager().tell(Join.create(seed));
        } else if (command instanceof Refused refused) {
            end.completeExceptionally(new InputException(
                    "--join",
                    0,
                    "the coordinator runs flagfall " + refused.build() + " and this worker " + lender.build()
                            + ", which could give other results. Use the same archive and plug-ins on both"));
        } else if (command instanceof Changed changed) {
            follow(changed.event());
        } else if (command instanceof Tick && !working) {
            knock();
        }
        return Behaviors.same();
    }

    private void knock() {
        if (++ticks > PATIENCE) {
            end.complete(End.NO_ANSWER);
        } else if (optimizer == null) {
            coordinator.tell(new Coordinator.Hello(lender.build(), context.getSelf()));
        }
    }

    private void follow(ClusterEvent.ClusterDomainEvent event) {
        if (event instanceof ClusterEvent.UnreachableMember silent
                && silent.member().address().equals(seed)) {
            end.complete(End.LOST);
        } else if (event instanceof ClusterEvent.MemberEvent change
                && change.member().address().equals(context.getSystem().address())) {
            if (change instanceof ClusterEvent.MemberDowned || change instanceof ClusterEvent.MemberRemoved) {
                end.complete(End.LOST);
            } else if (!working && optimizer != null) {
                work(optimizer);
            }
        }
    }

    private void work(ActorRef<Optimizer.Command> source) {
        working = true;
        ActorSystem<Void> system = context.getSystem();
        Worker.Workshop workshop =
                lender.joined((sha256, offset) -> AskPattern.<Coordinator.Command, Coordinator.Chunk>ask(
                                coordinator,
                                replyTo -> new Coordinator.Fetch(sha256, offset, replyTo),
                                TICK.multipliedBy(PATIENCE),
                                system.scheduler())
                        .toCompletableFuture()
                        .join()
                        .bytes());
        for (int i = 0; i < lender.threads(); i++) {
            context.spawn(Worker.remote(source, workshop), "worker-" + i, Worker.DISPATCHER);
        }
    }
}
