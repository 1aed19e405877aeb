package dev.flagfall.simulation.fluid;

import dev.flagfall.config.scenario.FluidKeys;

/** What comes of a pool of riders and a pool of vacant vehicles in one step. Waits are in minutes. */
record Meeting(double riders, double vacant, double matches, double riderWait, double vehicleWait) {
    /** What an empty pool is taken to wait, and so what the first travelers expect. */
    private static final double EMPTY_WAIT = 1;

    static final Meeting NONE = new Meeting(0, 0, 0, EMPTY_WAIT, EMPTY_WAIT);

    static Meeting of(FluidKeys.Meeting law, double riders, double vacant, double minutes, double longestWait) {
        double pools = law.riders() == law.vehicles()
                ? StrictMath.pow(riders * vacant, law.riders())
                : StrictMath.pow(riders, law.riders()) * StrictMath.pow(vacant, law.vehicles());
        double matches = Math.min(law.scale() * pools * minutes, Math.min(riders, vacant));
        return new Meeting(
                riders,
                vacant,
                matches,
                wait(riders, matches / minutes, longestWait),
                wait(vacant, matches / minutes, longestWait));
    }

    private static double wait(double pool, double perMinute, double longest) {
        return pool > 0 ? Math.min(longest, pool / perMinute) : EMPTY_WAIT;
    }
}
