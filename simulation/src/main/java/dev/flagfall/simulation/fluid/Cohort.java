package dev.flagfall.simulation.fluid;

/** The riders who ordered in one step, with the fare and the waits that they were quoted. */
final class Cohort {
    final int step;
    final double orders;
    final double fare;
    final double answerTime;
    final double pickupTime;

    double unmatched;
    double canceledBeforeMatch;
    double canceledAfterMatch;

    Cohort(int step, double orders, double fare, double answerTime, double pickupTime) {
        this.step = step;
        this.orders = orders;
        this.fare = fare;
        this.answerTime = answerTime;
        this.pickupTime = pickupTime;
        unmatched = orders;
    }
}
