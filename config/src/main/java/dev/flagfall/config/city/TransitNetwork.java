package dev.flagfall.config.city;

import java.util.List;

/** Public transit in one period, by frequency and not by timetable. Stops go by their place in {@code stops}. */
public record TransitNetwork(List<Stop> stops, List<Line> lines, List<Change> changes) {
    public static final TransitNetwork NONE = new TransitNetwork(List.of(), List.of(), List.of());

    /** The node of a stop that lies beyond the roads. Riders can pass it or change there, but not walk to it. */
    public static final int OFF_THE_ROADS = -1;

    /**
     * A stop, or a station with all its platforms.
     *
     * @param x in the plane of the roads, as is {@code y}
     * @param node the nearest, or {@link #OFF_THE_ROADS}
     */
    public record Stop(String id, double x, double y, int node, double metresToNode) {
        public double metresTo(Stop other) {
            return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
        }
    }

    /**
     * Vehicles of which a rider takes the first that goes where they want.
     *
     * @param patterns each series of stops that some of them serve
     */
    public record Line(String name, List<List<Call>> patterns) {}

    /**
     * A pattern at one of its stops.
     *
     * @param arrival in seconds since its first stop, as is {@code departure}
     * @param metres since its first stop
     * @param perSecond how many vehicles take on riders here
     */
    public record Call(int stop, double arrival, double departure, double metres, double perSecond, boolean setsDown) {}

    /**
     * What a feed says of changing between two stops, or within one.
     *
     * @param seconds the least that it takes, which is infinite where it cannot be done
     */
    public record Change(int from, int to, double seconds) {}
}
