package dev.flagfall.simulation.modes;

/**
 * One platform on one pair, as the solver moves its riders toward equilibrium.
 *
 * <p>Riders answer a change of wait so sharply that they would swing between all and none. So each round damps them
 * with a drag: a wait for every trip by which they differ from the round before. It vanishes once they have settled.
 */
final class Offer {
    private static final double DRAG_ON_TURN = 2;
    private static final double DRAG_ON_COURSE = 0.8;
    private static final double DRAG_RANGE = 1 / ModeSolver.PROBE;

    private final MatchingWait waiting;
    private final double fare;
    private final double ride;
    private final double waitingPerSecond;
    private final double serviceRate;
    private final double firstDrag;

    /** Seconds for each trip a second. */
    private double drag;

    private double lastMove;
    private double riders;
    private double pickup;
    private double matching;

    Offer(Travel travel, Travel.Pair pair, Platform platform, MatchingWait waiting, double serviceRate) {
        this.waiting = waiting;
        this.serviceRate = serviceRate;
        fare = platform.fare().price(travel.metres(pair), travel.seconds(pair));
        ride = fare + platform.ridingPerSecond() * travel.seconds(pair);
        waitingPerSecond = platform.waitingPerSecond();
        firstDrag = travel.seconds(pair) / pair.perSecond();
        drag = firstDrag;
    }

    double riders() {
        return riders;
    }

    double fare() {
        return fare;
    }

    double pickup() {
        return pickup;
    }

    double matching() {
        return matching;
    }

    double serviceRate() {
        return serviceRate;
    }

    double waitingCost() {
        return waitingPerSecond * (pickup + matching);
    }

    double cost() {
        return ride + waitingCost();
    }

    void quote(double pickupSeconds) {
        pickup = pickupSeconds;
    }

    /** How many would ride if the pair's best way cost that much. */
    double ridersAt(double cost) {
        return waiting.riders(affordableWait(cost) + drag * riders, drag, serviceRate);
    }

    /** A cost at which nobody would ride. */
    double leastCost() {
        return ride + waitingPerSecond * (pickup - drag * riders - 1);
    }

    /** Ends a round. The drag grows where the riders turn back, and eases where they keep their course. */
    void settle(double cost, double newRiders) {
        double move = newRiders - riders;
        matching = Math.max(waiting.base(), newRiders > 0 ? affordableWait(cost) - drag * move : 0);
        if (move * lastMove < 0) {
            drag = Math.min(drag * DRAG_ON_TURN, firstDrag * DRAG_RANGE);
        } else if (move != 0) {
            drag = Math.max(drag * DRAG_ON_COURSE, firstDrag / DRAG_RANGE);
        }
        lastMove = move;
        riders = newRiders;
    }

    private double affordableWait(double cost) {
        return (cost - ride) / waitingPerSecond - pickup;
    }
}
