package dev.flagfall.simulation.engine;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Props;

/** Starts a clock actor and waits for it. The caller must not be on the agents' dispatcher. */
final class ActorHost implements Host {
    private static final AtomicLong CLOCKS = new AtomicLong();

    private final ActorRef<Clock.Command> clock;

    ActorHost(Schedule schedule, ActorSystem<?> system, Duration silenceLimit) {
        String name = "clock-" + CLOCKS.incrementAndGet();
        clock = system.systemActorOf(Clock.create(schedule, silenceLimit), name, Props.empty());
    }

    @Override
    public void runUntil(long time) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        clock.tell(new Clock.RunUntil(time, done));
        try {
            done.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        clock.tell(new Clock.Stop());
    }
}
