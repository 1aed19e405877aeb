package dev.flagfall.simulation.engine;

/** All that an agent can do, besides changing its own state. */
public interface Context<M> {
    /** Milliseconds since the run began. */
    long now();

    Address<M> self();

    /** Delivered in the next round, or dropped if the receiver has stopped. */
    <T> void send(Address<T> to, T message);

    /** A message to oneself, in a phase that is still to come. */
    void wakeAt(long time, Phase phase, M message);

    <T> void spawn(Agent<T> agent, T firstMessage);

    void record(Event event);

    /** Ends this agent, and drops its mail and wake-ups. */
    void stop();
}
