package dev.flagfall.simulation.modes;

/** A cost that grows with a trip's length and time. */
record Rate(double base, double perMetre, double perSecond) {
    double of(double metres, double seconds) {
        return base + perMetre * metres + perSecond * seconds;
    }
}
