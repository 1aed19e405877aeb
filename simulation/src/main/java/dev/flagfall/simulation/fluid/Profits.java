package dev.flagfall.simulation.fluid;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.FluidKeys;
import dev.flagfall.config.scenario.Pricing;
import dev.flagfall.config.scenario.Scenario;

/** Who gains what in one step. A whole trip is booked when its rider boards. */
record Profits(double fares, double platform, double drivers, double taxiCompany) {

    static Profits of(Scenario scenario, Step step) {
        Terms terms = step.terms();
        Orders.Flows flows = step.flows();
        FluidKeys keys = scenario.fluid();
        double fares = scenario.pricing().fareAt() == Pricing.FareAt.ORDERING
                ? flows.quotedFares
                : flows.boarded * terms.fare();
        double wages =
                flows.boarded > 0 ? flows.boarded * terms.rideHail().pay(fares / flows.boarded, keys.tripLength()) : 0;
        double payouts = wages + flows.canceledAfterMatch * terms.compensation();
        double takings = fares + flows.canceledAfterMatch * terms.penalty();

        double hours = Units.minutes(scenario.run().step()) / 60;
        double rideKm = keys.tripLength() / 1000;
        double driverCosts = cost(
                terms.rideHail().cost(),
                flows.boarded + flows.canceledAfterMatch,
                flows.boarded * rideKm + (flows.pickupMinutes + flows.wastedMinutes) * Units.kmPerMinute(keys),
                step.stocks().online() * hours,
                step.cars().vacant() * hours);
        Fleet taxi = Terms.fleet(scenario, FluidKeys.TAXI);
        double taxiTrips = step.taxis().matches();
        double taxiCosts = cost(
                taxi.cost(),
                taxiTrips,
                taxiTrips * rideKm,
                taxi.size() * hours,
                step.taxis().vacant() * hours);
        return new Profits(
                fares,
                takings - payouts - flows.boarded * scenario.pricing().costPerTrip(),
                payouts - driverCosts,
                taxiTrips * terms.taxiFare() - taxiCosts);
    }

    private static double cost(Fleet.Cost cost, double jobs, double km, double hours, double vacantHours) {
        return jobs * cost.perTrip() + km * cost.perKm() + hours * cost.perHour() + vacantHours * cost.parkingPerHour();
    }
}
