package dev.flagfall.simulation.engine;

/** Owns its state and handles one message at a time. Its {@code toString} names it in failures. */
public interface Agent<M> {
    void receive(M message, Context<M> context);
}
