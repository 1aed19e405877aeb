package dev.flagfall.simulation.fluid;

import dev.flagfall.config.scenario.Scenario;

/** The share of waiting riders who leave for a taxi in one step: they must meet one, and then prefer it. */
final class Cancellation {
    private final Scenario scenario;
    private final Terms terms;
    private final double meetsTaxi;

    Cancellation(Scenario scenario, Terms terms, double stepMinutes, double taxiWait) {
        this.scenario = scenario;
        this.terms = terms;
        meetsTaxi = 1 - StrictMath.exp(-stepMinutes / taxiWait);
    }

    double beforeMatch(Cohort cohort, double minutesWaited) {
        if (!scenario.passengers().cancelBeforeMatch()) {
            return 0;
        }
        double toMatch =
                Math.max(cohort.answerTime - minutesWaited, scenario.fluid().leastWaitLeft() * cohort.answerTime);
        return leaving(cohort.fare, toMatch + cohort.pickupTime, terms.taxiFare());
    }

    double afterMatch(Cohort cohort, double minutesLeft) {
        return scenario.passengers().cancelAfterMatch()
                ? leaving(cohort.fare, minutesLeft, terms.taxiFare() + terms.penalty())
                : 0;
    }

    private double leaving(double fare, double minutesLeft, double byTaxi) {
        double staying = fare + scenario.passengers().valueOfTimePerMinute() * minutesLeft;
        return meetsTaxi * Choices.logistic(scenario.fluid().cancelSensitivity() * (staying - byTaxi));
    }
}
