package dev.flagfall.simulation.modes;

import java.util.List;

/**
 * What the solver found. Flows are for an hour. Unless it converged, it has no pairs and no empty trips.
 *
 * @param modes the names of solo driving, transit and then each platform
 * @param residuals after each round
 */
public record ModeSplit(
        boolean converged, List<String> modes, List<Double> residuals, List<Pair> pairs, List<EmptyTrips> emptyTrips) {
    public static final List<String> OTHER_MODES = List.of("solo", "transit");
    static final int SOLO = 0;
    public static final int TRANSIT = 1;
    static final double METRES_PER_MILE = 1609.344;

    /**
     * An origin and a destination.
     *
     * @param minutes by road, as are the {@code miles}
     * @param options by mode
     */
    public record Pair(
            String origin, String destination, double travelers, double miles, double minutes, List<Option> options) {}

    /**
     * One mode on one pair, as a traveler would find it whether or not any takes it. A figure that the mode lacks is
     * NaN. Times are minutes.
     *
     * @param cost all of it, or NaN where the mode cannot make the trip
     * @param money the fare, or the cost of one's own car
     * @param capacity the riders that a platform could serve
     */
    public record Option(
            double travelers,
            double cost,
            double money,
            double waiting,
            double pickup,
            double waitingCost,
            double capacity,
            double riding,
            double walking,
            double transfers) {}

    /** A platform's cars on their way from drop-offs in one zone to pickups in another. */
    public record EmptyTrips(String platform, String from, String to, double cars, double miles, double minutes) {}

    public double residual() {
        return residuals.get(residuals.size() - 1);
    }
}
