package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Passengers;
import dev.flagfall.simulation.events.Trip;
import java.util.List;

/**
 * Which fleets a passenger will ride with. They accept a fare up to their valuation of the trip, which grows with the
 * time already sunk in waiting. The cheapest fleet that has vehicles is always acceptable.
 */
final class ServiceChoice {
    private final double[] fares;

    /** By fleet, in milliseconds on the clock. Infinite for never. */
    private final double[] acceptableFrom;

    /** @param rank where the passenger stands between the lowest valuation, 0, and the highest, 1 */
    ServiceChoice(Trip trip, List<Fleet> fleets, Passengers passengers, double rank) {
        fares = new double[fleets.size()];
        double cheapest = Double.POSITIVE_INFINITY;
        for (int fleet = 0; fleet < fares.length; fleet++) {
            fares[fleet] = fleets.get(fleet).fare().price(trip.metres(), trip.rideMillis() / 1000.0);
            if (fleets.get(fleet).size() > 0) {
                cheapest = Math.min(cheapest, fares[fleet]);
            }
        }
        double km = trip.metres() / 1000;
        Double lowestPerKm = passengers.valuation().lowestPerKm();
        double lowest = lowestPerKm == null ? cheapest : lowestPerKm * km;
        double highest = Math.max(lowest, passengers.valuation().highestPerKm() * km);
        double valuation = Math.max(cheapest, lowest + rank * (highest - lowest));
        double growthPerMilli = passengers.sunkCostPerKmMinute() * km / 60_000;
        acceptableFrom = new double[fares.length];
        for (int fleet = 0; fleet < fares.length; fleet++) {
            double shortfall = fares[fleet] - valuation;
            acceptableFrom[fleet] = trip.requestTime() + (shortfall > 0 ? shortfall / growthPerMilli : 0);
        }
    }

    boolean accepts(int fleet, long time) {
        return time >= acceptableFrom[fleet];
    }

    double fare(int fleet) {
        return fares[fleet];
    }
}
