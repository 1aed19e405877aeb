package dev.flagfall.optimizer.replication;

import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.engine.Engine;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/** The worker actor. It asks for a replication, runs it, and asks again. */
final class Worker {
    /** A worker holds its thread for a whole replication, so each has its own. */
    static final DispatcherSelector DISPATCHER = DispatcherSelector.fromConfig("flagfall.workers");

    record Task(long batch, int number, Model model, long seed) {}

    private Worker() {}

    static Behavior<Task> create(ActorRef<Optimizer.Command> optimizer, Hosting hosting) {
        return Behaviors.setup(context -> {
            optimizer.tell(new Optimizer.Pull(context.getSelf()));
            return Behaviors.receiveMessage(task -> {
                run(task, hosting, context.getSystem(), optimizer);
                optimizer.tell(new Optimizer.Pull(context.getSelf()));
                return Behaviors.same();
            });
        });
    }

    private static void run(Task task, Hosting hosting, ActorSystem<?> system, ActorRef<Optimizer.Command> optimizer) {
        Consumer<Throwable> fail = cause -> optimizer.tell(new Optimizer.Failed(task.batch(), task.number(), cause));
        Engine engine = switch (hosting.kind()) {
            case ACTORS -> Engine.actors(system, hosting.silenceLimit());
            case INLINE -> Engine.inline(system, hosting.silenceLimit(), fail::accept);
        };
        try {
            optimizer.tell(new Optimizer.Finished(
                    task.batch(), task.number(), task.model().run(task.seed(), engine)));
        } catch (RuntimeException | OutOfMemoryError e) {
            fail.accept(e);
        }
    }
}
