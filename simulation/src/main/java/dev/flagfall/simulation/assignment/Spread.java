package dev.flagfall.simulation.assignment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** How a figure of their paths is distributed over riders. Without riders, every answer is NaN. */
public final class Spread {
    private final double[] values;

    /** The riders who have that value or less. */
    private final double[] riders;

    public Spread(List<Flows.Path> rides, ToDoubleFunction<Flows.Path> figure) {
        List<Flows.Path> sorted =
                rides.stream().sorted(Comparator.comparingDouble(figure)).toList();
        values = sorted.stream().mapToDouble(figure).toArray();
        riders = sorted.stream().mapToDouble(Flows.Path::flow).toArray();
        for (int i = 1; i < riders.length; i++) {
            riders[i] += riders[i - 1];
        }
    }

    /** The least value that this share of the riders does not exceed. */
    double quantile(double share) {
        if (values.length == 0) {
            return Double.NaN;
        }
        int place = Arrays.binarySearch(riders, share * riders[riders.length - 1]);
        return values[place < 0 ? -place - 1 : place];
    }

    /** From the least, at 0, to the greatest, at 100. Empty without riders. */
    public List<Double> percentiles() {
        return IntStream.range(0, values.length == 0 ? 0 : 101)
                .mapToObj(percent -> quantile(percent / 100.0))
                .toList();
    }

    double shareAbove(double value) {
        double below = 0;
        for (int i = 0; i < values.length && values[i] <= value; i++) {
            below = riders[i];
        }
        return values.length == 0 ? Double.NaN : 1 - below / riders[riders.length - 1];
    }
}
