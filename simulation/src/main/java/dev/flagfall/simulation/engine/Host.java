package dev.flagfall.simulation.engine;

/** Runs the agents of one schedule. */
public interface Host extends AutoCloseable {
    /**
     * Returns when every phase up to and including that time is over.
     *
     * @throws AgentFailure if an agent throws
     */
    void runUntil(long time);

    /** Lets go of the agents. The schedule stays whole, and another host can take it over. */
    @Override
    void close();
}
