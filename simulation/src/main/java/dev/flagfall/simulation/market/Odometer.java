package dev.flagfall.simulation.market;

import dev.flagfall.config.city.RoadNetwork;

/**
 * The free-flow time that one zone's traffic has covered, in whole microseconds so that arrivals are exact. All vehicles
 * in a zone share a speed factor, so it serves them all.
 */
final class Odometer {
    private static final long MICROS_PER_MILLI = 1000;

    private final RoadNetwork network;
    private long reading;
    private long movedAt;

    /** Its units in a millisecond on the clock. */
    private double pace;

    Odometer(RoadNetwork network, double speedFactor) {
        this.network = network;
        setSpeed(speedFactor);
    }

    /** One that stays as this is now. */
    Odometer copy() {
        Odometer copy = new Odometer(network, 0);
        copy.reading = reading;
        copy.movedAt = movedAt;
        copy.pace = pace;
        return copy;
    }

    void setSpeed(double factor) {
        pace = MICROS_PER_MILLI * factor;
    }

    void advanceTo(long time) {
        reading += Math.round(pace * (time - movedAt));
        movedAt = time;
    }

    long reading() {
        return reading;
    }

    long span(int link) {
        return spanOf(network.millis(link));
    }

    static long spanOf(long freeFlowMillis) {
        return freeFlowMillis * MICROS_PER_MILLI;
    }

    long readingAgo(double millis) {
        return reading - Math.round(millis * pace);
    }

    double millisSince(long earlier) {
        return (reading - earlier) / pace;
    }

    long millisUntil(long later) {
        return later <= reading ? 0 : Math.round((later - reading) / pace);
    }

    /** What is left of a link whose end is reached at that reading. */
    double metresUntil(long later, int link) {
        return later <= reading ? 0 : network.length(link) * (later - reading) / span(link);
    }

    boolean reachesWithin(long later, long millis) {
        return later - reading < millis * pace;
    }
}
