package dev.flagfall.simulation.modes;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Seeks the equilibrium in rounds: travelers choose in view of the pickup times, and the platforms' dispatch for those
 * riders gives new pickup times. An instance solves once.
 */
final class ModeSolver {
    /** The share of each pair that is dispatched for though it does not ride, so that every origin has a pickup time. */
    private static final double PROBE = 1e-6;

    private final Travel travel;
    private final List<Platform> platforms;
    private final List<Choice> choices = new ArrayList<>();
    private final DoubleList residuals = new DoubleArrayList();

    /** @param otherCosts by pair, the lesser of solo driving and transit */
    ModeSolver(Travel travel, double[] otherCosts, List<Platform> platforms, MatchingWait waiting) {
        this.travel = travel;
        this.platforms = platforms;
        double carsForAll = travel.carsForRoundTrips();
        for (Travel.Pair pair : travel.pairs()) {
            List<Offer> offers = platforms.stream()
                    .map(platform ->
                            new Offer(travel, pair, platform, waiting, pair.perSecond() * platform.cars() / carsForAll))
                    .toList();
            choices.add(new Choice(pair.perSecond(), otherCosts[choices.size()], offers));
        }
    }

    /** Whether it came within the tolerance. */
    boolean solve(double tolerance, int maxRounds) {
        quotePickups();
        do {
            choices.forEach(Choice::choose);
            quotePickups();
            residuals.add(choices.stream().mapToDouble(Choice::gap).max().orElse(0));
        } while (residual() > tolerance && residuals.size() < maxRounds);
        return residual() <= tolerance;
    }

    /** The widest {@link Choice#gap}, at the waits that the riders themselves bring about. */
    double residual() {
        return residuals.getDouble(residuals.size() - 1);
    }

    /** After each round. */
    List<Double> residuals() {
        return residuals;
    }

    /** By pair. */
    List<Choice> choices() {
        return choices;
    }

    /** For the riders, and that share of all travelers besides. */
    EmptyCars.Plan dispatch(int platform, double probe) {
        return EmptyCars.dispatch(travel, platforms.get(platform), riders(platform, probe));
    }

    private double[] riders(int platform, double probe) {
        double[] riders = new double[choices.size()];
        Arrays.setAll(
                riders,
                k -> choices.get(k).offers().get(platform).riders()
                        + probe * travel.pairs().get(k).perSecond());
        return riders;
    }

    private double[] byOrigin(IntToDoubleFunction ofPair) {
        double[] sums = new double[travel.zones().size()];
        for (int k = 0; k < choices.size(); k++) {
            sums[travel.pairs().get(k).from()] += ofPair.applyAsDouble(k);
        }
        return sums;
    }

    private void quotePickups() {
        double[] travelers = byOrigin(k -> travel.pairs().get(k).perSecond());
        for (int platform = 0; platform < platforms.size(); platform++) {
            double[] riders = riders(platform, PROBE);
            double[] served = byOrigin(k -> riders[k]);
            double[] pickups =
                    EmptyCars.dispatch(travel, platforms.get(platform), riders).pickups(travel);
            for (int k = 0; k < choices.size(); k++) {
                int origin = travel.pairs().get(k).from();
                choices.get(k).offers().get(platform).quote(pickups[origin], served[origin] / travelers[origin]);
            }
        }
    }
}
