package dev.flagfall.config.formats.trips;

/** One record on its way into a table. Its seconds, meters and fare are NaN where they are unknown. */
record Trip(long pickup, int origin, int destination, double seconds, double metres, double fare) {
    static final double LONGEST_METRES = 500_000;

    private static final int SHORTEST_SECONDS = 60;
    private static final int LONGEST_SECONDS = 2 * 3600;

    boolean hasAbsurdDuration() {
        return seconds < SHORTEST_SECONDS || seconds > LONGEST_SECONDS;
    }

    Trip untimed() {
        return new Trip(pickup, origin, destination, Double.NaN, metres, fare);
    }
}
