package dev.flagfall.simulation.engine;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;

/** Starts a clock actor and waits for it. The caller must not be on the agents' dispatcher. */
final class ActorHost implements Host {
    private static final AtomicLong CLOCKS = new AtomicLong();

    private final ActorSystem<?> system;
    private final ActorRef<Clock.Command> clock;

    ActorHost(Schedule schedule, ActorSystem<?> system, Duration silenceLimit) {
        this.system = system;
        String name = "clock-" + CLOCKS.incrementAndGet();
        clock = system.systemActorOf(Clock.create(schedule, silenceLimit), name, Props.empty());
    }

    @Override
    public void runUntil(long time) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        clock.tell(new Clock.RunUntil(time, done));
        while (!finishes(done)) {
            if (system.getWhenTerminated().toCompletableFuture().isDone()) {
                throw new IllegalStateException("the agents' actor system has ended, as it does when memory runs out");
            }
        }
    }

    private static boolean finishes(CompletableFuture<Void> done) {
        try {
            done.get(1, TimeUnit.SECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        clock.tell(new Clock.Stop());
    }
}
