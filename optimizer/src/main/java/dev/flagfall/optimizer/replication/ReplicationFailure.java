package dev.flagfall.optimizer.replication;

import dev.flagfall.simulation.engine.AgentFailure;
import java.util.Objects;

/** A replication that failed, and so ended its batch. */
public final class ReplicationFailure extends RuntimeException {
    ReplicationFailure(int number, Throwable cause) {
        super(
                "replication " + (number + 1) + " failed: "
                        + Objects.requireNonNullElse(cause.getMessage(), cause.toString()),
                cause);
    }

    /** Whether an agent never answered or never stopped, so that its thread may be lost for good. */
    public boolean isStall() {
        return getCause() instanceof AgentFailure agent && agent.getCause() == null;
    }
}
