package dev.flagfall.simulation.modes;

import dev.flagfall.config.scenario.Modes;

/**
 * The seconds that riders wait for a match, where y of them a second ask for cars that can serve s a second:
 *
 * <pre>W = base + slope·y + variability·y / (s·(s − y)), with y ≤ s</pre>
 *
 * A queue has only the last term. Without that term y may reach s, and the wait is then as long as it must be to put off
 * everyone else.
 *
 * @param variability half the sum of the squared coefficients of variation of arrival gaps and service times
 */
record MatchingWait(double base, double slope, double variability) {
    static MatchingWait of(Modes keys) {
        return switch (keys.waiting()) {
            case MM1 -> queue(1, 1);
            case MD1 -> queue(1, 0);
            case MG1 -> queue(1, keys.serviceVariation());
            case GG1 -> queue(keys.arrivalVariation(), keys.serviceVariation());
            case LINEAR ->
                new MatchingWait(
                        keys.linear().base().toMillis() / 1000.0,
                        keys.linear().perRider().toMillis() / 1000.0 * 3600,
                        0);
            case PICKUP_ONLY -> new MatchingWait(0, 0, 0);
        };
    }

    private static MatchingWait queue(double arrivalVariation, double serviceVariation) {
        return new MatchingWait(0, 0, (arrivalVariation * arrivalVariation + serviceVariation * serviceVariation) / 2);
    }

    /** The y at which W + drag·y comes to that many seconds. The drag must be positive. */
    double riders(double seconds, double drag, double s) {
        double a = seconds - base;
        if (a <= 0) {
            return 0;
        }
        // The smaller root of the quadratic in y, in a form that subtracts nothing large from its like.
        double k = variability / s;
        double full = (drag + slope) * s;
        double root = Math.sqrt((full - a) * (full - a) + k * (k + 2 * (full + a)));
        return Math.min(s, 2 * a * s / (k + full + a + root));
    }
}
