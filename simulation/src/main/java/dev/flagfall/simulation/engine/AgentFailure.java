package dev.flagfall.simulation.engine;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A run that cannot go on, because one agent threw or never answered. */
public final class AgentFailure extends RuntimeException {
    private AgentFailure(String what, Object agent, long time, Object message, @Nullable Throwable cause) {
        super(agent + " " + what + " at " + time / 1000.0 + " s, handling " + shortened(message), cause);
    }

    static AgentFailure threw(Object agent, long time, Object message, Throwable cause) {
        return new AgentFailure("threw " + cause, agent, time, message, cause);
    }

    static AgentFailure silent(Object agent, long time, Object message, Duration limit) {
        return new AgentFailure("gave no answer for " + limit.toMillis() / 1000.0 + " s", agent, time, message, null);
    }

    static AgentFailure endless(Object agent, long time, Object message) {
        return new AgentFailure("is in an exchange that never ends", agent, time, message, null);
    }

    private static String shortened(Object message) {
        String text = message.toString();
        return text.length() > 300 ? text.substring(0, 300) + "..." : text;
    }
}
