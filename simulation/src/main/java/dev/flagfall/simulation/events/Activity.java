package dev.flagfall.simulation.events;

/** What a vehicle is doing. */
public enum Activity {
    VACANT,
    PICKING_UP,
    OCCUPIED
}
