package dev.flagfall.config.city;

/** The units in which files give the times of links. */
public enum TimeUnit {
    S(1, "seconds"),
    MIN(60, "minutes"),
    H(3600, "hours");

    private final double seconds;
    private final String plural;

    TimeUnit(double seconds, String plural) {
        this.seconds = seconds;
        this.plural = plural;
    }

    public double seconds() {
        return seconds;
    }

    public String plural() {
        return plural;
    }
}
