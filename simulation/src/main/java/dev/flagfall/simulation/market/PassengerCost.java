package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.events.Trip;

/** What a trip costs a passenger, in money and the worth of their time. */
final class PassengerCost {
    private PassengerCost() {}

    static double ofRide(Scenario scenario, Trip trip, long arrival, double fare) {
        return fare + worth(scenario, (arrival - trip.requestTime()) / 1000.0);
    }

    static double ofTransit(Scenario scenario, Trip trip) {
        double seconds = scenario.transit().waiting().toMillis() / 1000.0 + transitSeconds(scenario, trip);
        return scenario.transit().fare().price(trip.metres()) + worth(scenario, seconds);
    }

    /** The wasted wait and the transit trip. The time that transit loses to a car counts twice, for the letdown. */
    static double ofGivingUp(Scenario scenario, Trip trip, long patienceMillis) {
        double lost = Math.max(0, transitSeconds(scenario, trip) - trip.rideMillis() / 1000.0);
        double wasted = patienceMillis / 1000.0;
        return ofTransit(scenario, trip) + worth(scenario, wasted + lost);
    }

    private static double transitSeconds(Scenario scenario, Trip trip) {
        return trip.metres() / scenario.transit().speed();
    }

    private static double worth(Scenario scenario, double seconds) {
        return scenario.passengers().valueOfTimePerMinute() * seconds / 60;
    }
}
