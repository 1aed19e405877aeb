package dev.flagfall.simulation.assignment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The distribution over riders of loaded unfairness: a ride's time over that of its pair's fastest vehicle. */
public final class Unfairness {
    /** Paths that are equal at equilibrium still differ by a little at any gap. */
    private static final double SAME = 1 + 1e-4;

    /** A value, and the share of riders who have it or less. */
    public record Step(double unfairness, double share) {}

    private final List<Step> steps = new ArrayList<>();

    Unfairness(List<Flows.Path> rides) {
        List<Flows.Path> sorted = new ArrayList<>(rides);
        sorted.sort(Comparator.comparingDouble(Flows.Path::unfairness));
        double total = rides.stream().mapToDouble(Flows.Path::flow).sum();
        double below = 0;
        for (Flows.Path ride : sorted) {
            below += ride.flow();
            steps.add(new Step(ride.unfairness(), below / total));
        }
    }

    /** The least value that this share of the riders does not exceed, or NaN without riders. */
    public double quantile(double share) {
        return steps.stream()
                .filter(step -> step.share() >= share - 1e-12)
                .mapToDouble(Step::unfairness)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** At every whole percent. Empty without riders. */
    public List<Step> percentiles() {
        List<Step> percentiles = new ArrayList<>();
        for (int percent = 0; percent <= 100 && !steps.isEmpty(); percent++) {
            percentiles.add(new Step(quantile(percent / 100.0), percent / 100.0));
        }
        return percentiles;
    }

    /** The share of riders who are slower than their pair's fastest vehicle. */
    double detoured() {
        double fair = 0;
        for (Step step : steps) {
            fair = step.unfairness() <= SAME ? step.share() : fair;
        }
        return steps.isEmpty() ? Double.NaN : Math.max(0, 1 - fair);
    }
}
