package dev.flagfall.config.city;

/** The units in which files give lengths. */
public enum LengthUnit {
    M(1, "meters"),
    KM(1000, "kilometers"),
    FT(0.3048, "feet"),
    MI(1609.344, "miles");

    private final double metres;
    private final String plural;

    LengthUnit(double metres, String plural) {
        this.metres = metres;
        this.plural = plural;
    }

    public double metres() {
        return metres;
    }

    public String plural() {
        return plural;
    }
}
