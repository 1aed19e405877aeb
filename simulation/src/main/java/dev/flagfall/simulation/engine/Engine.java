package dev.flagfall.simulation.engine;

import java.time.Duration;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorSystem;

/** A choice of host. */
public interface Engine {
    /** Far longer than any honest turn. */
    Duration SILENCE_LIMIT = Duration.ofSeconds(30);

    Host host(Schedule schedule);

    /** Calls the agents in a loop on the caller's thread. */
    static Engine inline() {
        return InlineHost::new;
    }

    /** As {@link #inline()}. A silent agent holds the caller's thread, so it is reported from another one. */
    static Engine inline(ActorSystem<?> system, Duration silenceLimit, Consumer<AgentFailure> onSilence) {
        return schedule -> new InlineHost(schedule).watched(system, silenceLimit, onSilence);
    }

    /** Gives each agent an actor, under a clock actor. */
    static Engine actors(ActorSystem<?> system, Duration silenceLimit) {
        return schedule -> new ActorHost(schedule, system, silenceLimit);
    }
}
