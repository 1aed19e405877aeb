package dev.flagfall.simulation.traffic;

/** A zone that no traffic slows or fills. */
record ConstantSpeed(double speedFactor) implements ZoneSpeed {
    @Override
    public double factor(double density) {
        return speedFactor;
    }

    @Override
    public double supply(double density) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isGridlocked(double density) {
        return false;
    }
}
