package dev.flagfall.simulation.events;

/** How a passenger came by the vehicle that they boarded. */
public enum Channel {
    APP("app"),
    STREET("street"),
    STREET_AFTER_MATCH("streetAfterMatch");

    private final String label;

    Channel(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
