package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Transit;
import dev.flagfall.simulation.events.Trip;
import dev.flagfall.simulation.transit.Journey;
import dev.flagfall.simulation.transit.TransitRouter;

/** What a trip costs a passenger, in money and the worth of their time. */
final class PassengerCost {
    private PassengerCost() {}

    static double ofRide(Scenario scenario, Trip trip, long arrival, double fare) {
        return fare + worth(scenario, (arrival - trip.requestTime()) / 1000.0);
    }

    static double ofTransit(World world, Trip trip) {
        return byTransit(world, trip).cost();
    }

    /** The wasted wait and the transit trip. The time that transit loses to a car counts twice, for the letdown. */
    static double ofGivingUp(World world, Trip trip, long patienceMillis) {
        Journey way = byTransit(world, trip);
        double lost = Math.max(0, way.walking() + way.riding() - trip.rideMillis() / 1000.0);
        double wasted = patienceMillis / 1000.0;
        return way.cost() + worth(world.scenario(), wasted + lost);
    }

    /** Where there are lines, a passenger walks if they do not reach or walking is cheaper. */
    private static Journey byTransit(World world, Trip trip) {
        TransitRouter lines = world.roads().transit();
        if (lines != null) {
            Journey riding = lines.journey(trip.origin(), trip.destination());
            Journey walking = lines.walk(trip.metres());
            return riding.cost() <= walking.cost() ? riding : walking;
        }
        Transit flat = world.scenario().transit();
        double waiting = flat.waiting().toMillis() / 1000.0;
        double riding = trip.metres() / flat.speed();
        double fare = flat.fare().price(trip.metres());
        return new Journey(fare + worth(world.scenario(), waiting + riding), fare, 0, waiting, riding, 1);
    }

    private static double worth(Scenario scenario, double seconds) {
        return scenario.passengers().valueOfTimePerMinute() * seconds / 60;
    }
}
