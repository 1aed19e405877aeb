package dev.flagfall.simulation.transit;

/**
 * A way by transit, or its beginning.
 *
 * @param cost the fare, the worth of the time and the nuisance of transfers
 * @param walking in seconds, as are {@code waiting} and {@code riding}
 */
public record Journey(double cost, double fare, double walking, double waiting, double riding, int boardings) {
    public static final Journey NONE = new Journey(Double.POSITIVE_INFINITY, 0, 0, 0, 0, 0);

    public boolean exists() {
        return cost < Double.POSITIVE_INFINITY;
    }

    Journey then(Journey next) {
        return new Journey(
                cost + next.cost,
                fare + next.fare,
                walking + next.walking,
                waiting + next.waiting,
                riding + next.riding,
                boardings + next.boardings);
    }
}
