package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Passengers;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.events.Trip;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Which fleets a passenger will ride with. They accept a fare up to their valuation of the trip, which grows with the
 * time already sunk in waiting. The cheapest fleet that has vehicles is always acceptable. With {@code
 * passengers.priceSensitivity}, they pick one fleet {@link #byQuote} instead.
 */
final class ServiceChoice {
    private static final int ANY = -1;

    private final double[] fares;

    /** The one fleet that they ordered, if they picked one. Transit comes after the fleets. */
    private final int picked;

    /** By fleet, in milliseconds on the clock. Infinite for never. */
    private final double[] acceptableFrom;

    /** @param rank where the passenger stands between the lowest valuation, 0, and the highest, 1 */
    ServiceChoice(Trip trip, List<Fleet> fleets, Passengers passengers, double rank) {
        picked = ANY;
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

    private ServiceChoice(double[] fares, int picked, double[] acceptableFrom) {
        this.fares = fares;
        this.picked = picked;
        this.acceptableFrom = acceptableFrom;
    }

    /**
     * A logit choice on each fleet's fare and quoted wait, and on transit under mode choice. They will hail a taxi of another
     * fleet once the quoted wait and the time waited are worth more than its extra fare.
     */
    static ServiceChoice byQuote(World world, Trip trip, List<Double> waitMinutes, double draw) {
        Scenario scenario = world.scenario();
        double perMilli = scenario.passengers().valueOfTimePerMinute() / 60_000;
        double[] fares = new double[world.fleets().size()];
        double[] costs = new double[fares.length + 1];
        for (int i = 0; i < fares.length; i++) {
            Fleet fleet = world.fleets().get(i);
            fares[i] = fleet.fare().price(trip.metres(), trip.rideMillis() / 1000.0);
            costs[i] = fleet.size() > 0
                    ? fares[i] + perMilli * (60_000 * waitMinutes.get(i) + trip.rideMillis())
                    : Double.POSITIVE_INFINITY;
        }
        costs[fares.length] =
                scenario.demand().modeChoice() ? PassengerCost.ofTransit(world, trip) : Double.POSITIVE_INFINITY;
        int picked = pick(costs, Objects.requireNonNull(scenario.passengers().priceSensitivity()), draw);
        double[] acceptableFrom = new double[fares.length];
        for (int i = 0; picked != ANY && i < fares.length; i++) {
            double extra = i == picked ? 0 : fares[i] + perMilli * trip.rideMillis() - costs[picked];
            acceptableFrom[i] = trip.requestTime() + (extra > 0 ? extra / perMilli : 0);
        }
        return new ServiceChoice(fares, picked, acceptableFrom);
    }

    /** An infinite cost is no option. */
    private static int pick(double[] costs, double sensitivity, double draw) {
        double least = Arrays.stream(costs).min().orElseThrow();
        double[] weights = Arrays.stream(costs)
                .map(cost -> Double.isFinite(cost) ? StrictMath.exp(sensitivity * (least - cost)) : 0)
                .toArray();
        double left = draw * Arrays.stream(weights).sum();
        int picked = ANY;
        for (int i = 0; i < weights.length && left >= 0; i++) {
            picked = weights[i] > 0 ? i : picked;
            left -= weights[i];
        }
        return picked;
    }

    boolean takesTransit() {
        return picked == fares.length;
    }

    boolean hasPicked(int fleet) {
        return fleet == picked;
    }

    /** As a match from the app. */
    boolean accepts(int fleet, long time) {
        return (picked == ANY || picked == fleet) && acceptsOnStreet(fleet, time);
    }

    boolean acceptsOnStreet(int fleet, long time) {
        return time >= acceptableFrom[fleet];
    }

    double fare(int fleet) {
        return fares[fleet];
    }
}
