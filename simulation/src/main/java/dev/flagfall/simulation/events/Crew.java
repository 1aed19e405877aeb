package dev.flagfall.simulation.events;

/** The vehicles of one fleet that work the same way: with the app, or on the street alone. */
public record Crew(int fleet, boolean onApp) {
    /** Numbers the crews from 0, two to a fleet. */
    public int index() {
        return 2 * fleet + (onApp ? 1 : 0);
    }

    public static Crew of(int index) {
        return new Crew(index / 2, index % 2 == 1);
    }
}
