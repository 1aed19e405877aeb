package dev.flagfall.optimizer.replication;

import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** The worker actor. It asks for a replication, runs it, and asks again. */
public final class Worker {
    /** A worker holds its thread for a whole replication, so each has its own. */
    public static final DispatcherSelector DISPATCHER = DispatcherSelector.fromConfig("flagfall.workers");

    private static final Duration ASK_AGAIN = Duration.ofSeconds(2);

    public record Ticket(long batch, int number) {}

    public sealed interface Task {}

    record Local(Ticket ticket, long seed, Model model) implements Task {}

    public record Remote(Ticket ticket, long seed, Recipe recipe) implements Task, Wire {}

    record Idle() implements Task {}

    /** The machine of a remote worker. */
    public interface Workshop {
        /** May wait for files. */
        Model make(Recipe recipe);

        void finished();

        void failed(Throwable cause);
    }

    private final ActorContext<Task> context;
    private final ActorRef<Optimizer.Command> optimizer;
    private final Hosting hosting;

    private Worker(ActorContext<Task> context, ActorRef<Optimizer.Command> optimizer, Hosting hosting) {
        this.context = context;
        this.optimizer = optimizer;
        this.hosting = hosting;
        pull();
    }

    static Behavior<Task> local(ActorRef<Optimizer.Command> optimizer, Hosting hosting) {
        return Behaviors.setup(context -> {
            Worker worker = new Worker(context, optimizer, hosting);
            return Behaviors.receive(Task.class)
                    .onMessage(Local.class, worker::run)
                    .build();
        });
    }

    public static Behavior<Task> remote(ActorRef<Optimizer.Command> optimizer, Workshop workshop) {
        return Behaviors.setup(context -> {
            Worker worker = new Worker(context, optimizer, Hosting.of(Hosting.Kind.INLINE));
            context.setReceiveTimeout(ASK_AGAIN, new Idle());
            return Behaviors.receive(Task.class)
                    .onMessage(Remote.class, task -> worker.run(task, workshop))
                    .onMessage(Idle.class, idle -> worker.pull())
                    .build();
        });
    }

    private Behavior<Task> run(Local task) {
        replicate(task::model, task.seed(), cause -> optimizer.tell(new Optimizer.Failed(task.ticket(), cause)))
                .ifPresent(result -> optimizer.tell(new Optimizer.Finished(task.ticket(), result, false)));
        return pull();
    }

    /** After a failure it rests until it asks again, so a broken machine takes little work from the others. */
    private Behavior<Task> run(Remote task, Workshop workshop) {
        Optional<Replication> result = replicate(() -> workshop.make(task.recipe()), task.seed(), cause -> {
            optimizer.tell(new Optimizer.Declined(task.ticket()));
            workshop.failed(cause);
        });
        if (result.isEmpty()) {
            return Behaviors.same();
        }
        optimizer.tell(new Optimizer.Finished(task.ticket(), result.get(), true));
        workshop.finished();
        return pull();
    }

    private Optional<Replication> replicate(Supplier<Model> model, long seed, Consumer<Throwable> fail) {
        Engine engine = switch (hosting.kind()) {
            case ACTORS -> Engine.actors(context.getSystem(), hosting.silenceLimit());
            case INLINE -> Engine.inline(context.getSystem(), hosting.silenceLimit(), fail::accept);
        };
        try {
            return Optional.of(model.get().run(seed, engine));
        } catch (Throwable e) {
            // A plug-in may throw anything, and whatever escaped would stop this actor and leave its batch waiting.
            fail.accept(e);
            return Optional.empty();
        }
    }

    private Behavior<Task> pull() {
        optimizer.tell(new Optimizer.Pull(context.getSelf()));
        return Behaviors.same();
    }
}
