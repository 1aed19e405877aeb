package dev.flagfall.simulation.modes;

/**
 * One platform on one pair, as the solver moves its riders toward equilibrium.
 *
 * <p>Riders answer a change of wait so sharply that they would swing between all and none. So each round damps them
 * with a drag: a wait for every trip by which they differ from the round before. It vanishes once they have settled.
 */
final class Offer {
    private static final double ON_TURN = 2;

    /** Easing any faster undoes the turns, and the riders swing for ever. */
    private static final double ON_COURSE = 0.95;

    private static final double LEAST_DAMPING = 1e-6;
    private static final double MOST_DAMPING = 1e5;
    private static final double ROUNDING = 1e-14;

    private final MatchingWait waiting;
    private final double fare;
    private final double ride;
    private final double waitingPerSecond;
    private final double serviceRate;
    private final double plainDrag;
    private double damping = 1;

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
        plainDrag = travel.seconds(pair) / pair.perSecond();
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

    /** @param served the platform's share of the origin's travelers. The smaller it is, the more one rider moves the pickup time */
    void quote(double pickupSeconds, double served) {
        pickup = pickupSeconds;
        drag = damping * plainDrag / Math.sqrt(served);
    }

    /** How many would ride if the pair's best way cost that much. */
    double ridersAt(double cost) {
        return waiting.riders(affordableWait(cost) + drag * riders, drag, serviceRate);
    }

    /** A cost at which nobody would ride. */
    double leastCost() {
        return ride + waitingPerSecond * (pickup - drag * riders - 1);
    }

    /** Ends a round. The damping grows where the riders turn back, and eases where they keep their course. */
    void settle(double cost, double newRiders) {
        double move = newRiders - riders;
        matching = Math.max(waiting.base(), newRiders > 0 ? affordableWait(cost) - drag * move : 0);
        if (Math.abs(move) > ROUNDING * newRiders) {
            damping *= move * lastMove < 0 ? ON_TURN : ON_COURSE;
            damping = Math.max(LEAST_DAMPING, Math.min(MOST_DAMPING, damping));
            lastMove = move;
        }
        riders = newRiders;
    }

    private double affordableWait(double cost) {
        return (cost - ride) / waitingPerSecond - pickup;
    }
}
