package dev.flagfall.optimizer.replication;

import dev.flagfall.simulation.Replication;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The replications of one order. Its result does not depend on who runs them, in what order, or how often. */
final class Batch {
    final long id;
    final Optimizer.Submit order;
    private final Tally tally;
    private final BitSet finished = new BitSet();
    private int handedOut;

    /** The earliest replication that has failed. */
    private int firstFailed = Integer.MAX_VALUE;

    private @Nullable Throwable failure;

    Batch(long id, Optimizer.Submit order) {
        this.id = id;
        this.order = order;
        tally = new Tally(order.model().exact());
    }

    /** How many are still to be handed out for the first time. */
    int waiting() {
        return isOver() || failure != null ? 0 : order.count() - handedOut;
    }

    int next() {
        return handedOut++;
    }

    boolean needs(int number) {
        return !isOver() && !finished.get(number) && number < firstFailed;
    }

    boolean isOver() {
        return order.result().isDone();
    }

    void finish(int number, Replication replication) {
        finished.set(number);
        try {
            tally.add(number, replication);
            order.onEach().run();
            settle();
        } catch (RuntimeException e) {
            fail(tally.tallied(), e);
        }
    }

    void fail(int number, Throwable cause) {
        if (number < firstFailed) {
            firstFailed = number;
            failure = cause;
            settle();
        }
    }

    /** A failure waits for the replications before it, so that the one reported does not depend on timing. */
    private void settle() {
        if (failure != null && tally.tallied() >= firstFailed) {
            order.result().completeExceptionally(new ReplicationFailure(firstFailed, failure));
        } else if (tally.tallied() == order.count()) {
            order.result().complete(tally.summary());
        }
    }
}
