package dev.flagfall.simulation.engine;

/** The order of business at one instant. A phase ends when no message is left. */
public enum Phase {
    MOVE,
    REQUEST,
    MATCH,
    GIVE_UP,
    HAIL,
    CLOSE
}
