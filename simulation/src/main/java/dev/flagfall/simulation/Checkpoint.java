package dev.flagfall.simulation;

import java.time.Duration;
import java.util.Map;

/**
 * One replication, held at a moment. It never changes: whatever goes on from it is a fork, so many threads may look
 * ahead from it at once. A policy is new values for some levers from this moment on, by key.
 */
public interface Checkpoint {

    /** A model whose replications can be held. */
    interface Source extends Model {
        /** That replication, before its first step. */
        Checkpoint begin(long seed);
    }

    /** The same replication at a later time since it began. */
    Checkpoint advance(Map<String, String> policy, Duration until);

    /**
     * A model whose KPIs are those from this moment to that time. Throws an {@link dev.flagfall.config.InputException}
     * if the policy is refused.
     *
     * @param foresight whether it meets this replication's own future, or else one drawn from the seed that it is run with
     */
    Model lookAhead(Map<String, String> policy, Duration until, boolean foresight);
}
