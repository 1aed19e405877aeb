package dev.flagfall.config.city;

/** The units in which files give speeds. */
public enum SpeedUnit {
    KMH(1, "km/h"),
    MPH(1.609344, "mph"),
    MPS(3.6, "m/s");

    private final double kmh;
    private final String symbol;

    SpeedUnit(double kmh, String symbol) {
        this.kmh = kmh;
        this.symbol = symbol;
    }

    public double kmh() {
        return kmh;
    }

    public String symbol() {
        return symbol;
    }
}
