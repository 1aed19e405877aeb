package dev.flagfall.optimizer.replication;

/** A replication that failed, and so ended its batch. */
public final class ReplicationFailure extends RuntimeException {
    ReplicationFailure(int number, Throwable cause) {
        super("replication " + (number + 1) + " failed: " + cause.getMessage(), cause);
    }
}
