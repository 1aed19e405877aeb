package dev.flagfall.simulation.engine;

/**
 * Where to send an agent messages of type {@code M}.
 *
 * @param slot the agent's place in the order of turns
 * @param generation tells it from stopped agents that held the slot before
 */
@SuppressWarnings("UnusedTypeParameter") // It makes sending type-safe.
public record Address<M>(int slot, int generation) {}
