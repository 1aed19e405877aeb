package dev.flagfall.simulation.calibration;

import dev.flagfall.config.city.TripTable;

/** A stretch of the records, in seconds on their clock, from {@code start} up to {@code end}. */
record Period(long start, long end) {
    private static final long DAY = 86_400;

    /** A longer silence separates two stretches. */
    private static final long GAP = 3 * 3600;

    /** Records often begin and end with a trickle. This share of them is left off each end. */
    private static final double TRICKLE = 0.002;

    /** The unbroken stretch with the most trips, or its busiest day if it is longer than one. */
    static Period busiest(TripTable trips) {
        int first = 0;
        int count = 0;
        int runStart = 0;
        for (int trip = 0; trip < trips.size(); trip++) {
            if (trip > 0 && trips.pickup(trip) - trips.pickup(trip - 1) > GAP) {
                runStart = trip;
            }
            if (trip - runStart + 1 > count) {
                first = runStart;
                count = trip - runStart + 1;
            }
        }
        Period stretch = of(trips, first, count);
        return stretch.seconds() > DAY ? stretch.busiestDay(trips) : stretch;
    }

    /** The whole minutes that hold those trips, less the trickle. */
    static Period of(TripTable trips, int first, int count) {
        int trickle = (int) (TRICKLE * count);
        long start = Math.floorDiv(trips.pickup(first + trickle), 60) * 60;
        long end = Math.floorDiv(trips.pickup(first + count - 1 - trickle), 60) * 60 + 60;
        return new Period(start, end);
    }

    private Period busiestDay(TripTable trips) {
        Period best = new Period(start, start);
        for (long midnight = Math.floorDiv(start, DAY) * DAY; midnight < end; midnight += DAY) {
            Period day = new Period(Math.max(start, midnight), Math.min(end, midnight + DAY));
            if (day.count(trips) > best.count(trips)) {
                best = day;
            }
        }
        return best;
    }

    /** From that time to where the records break off, and at most a day. */
    static Period from(long start, TripTable trips) {
        long last = start;
        int trip = trips.firstFrom(start);
        for (; trip < trips.size() && trips.pickup(trip) < start + DAY; trip++) {
            if (last > start && trips.pickup(trip) - last > GAP) {
                break;
            }
            last = trips.pickup(trip);
        }
        return new Period(start, start + ((last - start) / 60 + 1) * 60);
    }

    long seconds() {
        return end - start;
    }

    int count(TripTable trips) {
        return trips.firstFrom(end) - trips.firstFrom(start);
    }
}
