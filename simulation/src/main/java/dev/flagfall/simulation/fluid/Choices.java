package dev.flagfall.simulation.fluid;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.FluidKeys;
import dev.flagfall.config.scenario.Scenario;

/** What travelers and drivers choose, from the prices now and the waits and cancellations of the step before. */
final class Choices {
    /** The share of a wait after which those who cancel are thought to do so. */
    private static final double CANCEL_POINT = 0.5;

    private final Scenario scenario;
    private final double stepMinutes;
    private Meeting cars = Meeting.NONE;
    private Meeting taxis = Meeting.NONE;
    private double pickupTime;
    private double riskBeforeMatch;
    private double riskAfterMatch;

    Choices(Scenario scenario, double stepMinutes) {
        this.scenario = scenario;
        this.stepMinutes = stepMinutes;
        pickupTime = Units.minutes(scenario.fluid().pickup().initial());
    }

    static double logistic(double x) {
        return 1 / (1 + StrictMath.exp(-x));
    }

    void learn(Step step) {
        cars = step.cars();
        taxis = step.taxis();
        pickupTime = step.cohort().pickupTime;
        riskBeforeMatch = Math.min(1, step.flows().riskBeforeMatch);
        riskAfterMatch = Math.min(1, step.flows().riskAfterMatch);
    }

    /** The share of new travelers who order a car. */
    double rideHailShare(Terms terms) {
        double perMinute = scenario.passengers().valueOfTimePerMinute();
        double byTaxi = terms.taxiFare() + perMinute * taxis.riderWait();
        double riding = perMinute * pickupTime + terms.fare();
        double leavingLate = perMinute * CANCEL_POINT * pickupTime + terms.taxiFare() + terms.penalty();
        double leavingEarly = perMinute * CANCEL_POINT * cars.riderWait() + terms.taxiFare();
        double matched = perMinute * cars.riderWait() + mix(riskAfterMatch, leavingLate, riding);
        double byCar = mix(riskBeforeMatch, leavingEarly, matched);
        return logistic(scenario.fluid().modeSensitivity() * (byTaxi - byCar));
    }

    /** What a driver expects from a match, after costs. */
    double gain(Terms terms) {
        FluidKeys keys = scenario.fluid();
        Fleet.Cost cost = terms.rideHail().cost();
        double revenue =
                mix(riskAfterMatch, terms.compensation(), terms.rideHail().pay(terms.fare(), keys.tripLength()));
        double driving = mix(riskAfterMatch, CANCEL_POINT * pickupTime, pickupTime + Units.rideMinutes(keys));
        return revenue
                - cost.perTrip()
                - driving * (Units.kmPerMinute(keys) * cost.perKm() + cost.perHour() / 60)
                - cars.vehicleWait() * (cost.parkingPerHour() + cost.perHour()) / 60;
    }

    /** The share of the drivers outside who enter in this step. */
    double entering(double gain) {
        FluidKeys.Drivers drivers = scenario.fluid().drivers();
        return perStep(drivers.entryRate() * logistic((gain - drivers.entryGain()) / drivers.spread()));
    }

    /** The share of the vacant drivers who leave in this step. */
    double exiting(double gain) {
        FluidKeys.Drivers drivers = scenario.fluid().drivers();
        return perStep(logistic((drivers.exitGain() - gain) / drivers.spread()));
    }

    private double perStep(double perMinute) {
        return stepMinutes == 1 ? perMinute : 1 - StrictMath.pow(1 - perMinute, stepMinutes);
    }

    private static double mix(double chance, double then, double otherwise) {
        return chance * then + (1 - chance) * otherwise;
    }
}
