package dev.flagfall.simulation.fluid;

/** The vehicles that carry riders. A ride that ends between two steps is split over both, which keeps its mean length. */
final class Rides {
    private final double[] endings;
    private final int wholeSteps;
    private final double lateShare;
    private double carrying;

    /** A ride takes at least one step. */
    Rides(int steps, double stepsPerRide) {
        endings = new double[steps];
        double length = Math.max(1, Math.min(stepsPerRide, steps));
        wholeSteps = (int) length;
        lateShare = length - wholeSteps;
    }

    void begin(int step, double riders) {
        carrying += riders;
        schedule(step + wholeSteps, riders * (1 - lateShare));
        schedule(step + wholeSteps + 1, riders * lateShare);
    }

    private void schedule(int step, double riders) {
        if (step < endings.length) {
            endings[step] += riders;
        }
    }

    /** Returns the drop-offs of that step. */
    double end(int step) {
        carrying = Math.max(0, carrying - endings[step]);
        return endings[step];
    }

    double carrying() {
        return carrying;
    }
}
