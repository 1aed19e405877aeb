package dev.flagfall.simulation.engine;

/** An immutable fact that an agent records. */
public interface Event {
    /** Hears every event of a run, in an order that depends only on the scenario and the seed. */
    interface Listener {
        void on(long time, Event event);
    }
}
