package dev.flagfall.optimizer.replication;

import dev.flagfall.simulation.engine.Engine;
import java.time.Duration;

/**
 * How workers host a model's agents.
 *
 * @param silenceLimit how long an agent may take to answer
 */
public record Hosting(Kind kind, Duration silenceLimit) {
    public enum Kind {
        ACTORS,
        INLINE
    }

    public static Hosting of(Kind kind) {
        return new Hosting(kind, Engine.SILENCE_LIMIT);
    }
}
