package dev.flagfall.optimizer.equilibrium;

/** Steps one unknown toward the response to it. An overshoot shortens the steps, and steady progress lengthens them. */
final class Damper {
    private static final double RECOVERY = 1.5;

    /** Noise and other unknowns also turn a gap around, so one overshoot proves only so much. */
    private static final double SHARPEST_CUT = 0.4;

    private double weight = 1;
    private double lastGap;

    double next(double value, double response) {
        double gap = response - value;
        if (gap * lastGap < 0) {
            // The step that would have closed the gap, were the response a straight line.
            weight *= Math.max(SHARPEST_CUT, Math.abs(lastGap) / (Math.abs(lastGap) + Math.abs(gap)));
        } else {
            weight = Math.min(1, weight * RECOVERY);
        }
        lastGap = gap;
        return value + weight * gap;
    }
}
