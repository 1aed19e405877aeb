package dev.flagfall.optimizer.search;

import dev.flagfall.simulation.RandomStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Simultaneous perturbation stochastic approximation, for one objective. Each iteration tries its center and two probes,
 * moved along every axis at once in opposite directions, and then steps toward the better probe. It begins at the first
 * trial, which is the middle of the space unless a {@link HeadStart} gives another.
 */
public final class Spsa implements Search {
    private static final int PER_ITERATION = 3;

    // In shares of an axis, iteration k probes at PROBE / (k + 1)^0.101. A difference between the probes as large as
    // the mean so far moves it by STEP × (PATIENCE / (k + PATIENCE))^0.602.
    private static final double PROBE = 0.1;
    private static final double PROBE_DECAY = 0.101;
    private static final double STEP = 0.04;
    private static final double STEP_DECAY = 0.602;
    private static final double PATIENCE = 10;

    private final Space space;
    private final long seed;
    private final Search sobol;

    public Spsa(Space space, long seed) {
        this.space = space;
        this.seed = RandomStream.derive(seed, "spsa");
        sobol = Sampling.sobol(space, seed);
    }

    @Override
    public int needs(int number) {
        return number / PER_ITERATION * PER_ITERATION;
    }

    @Override
    public Optional<Point> next(List<Trial> finished, List<Point> pending) {
        List<Point> taken = Stream.concat(finished.stream().map(Trial::point), pending.stream())
                .toList();
        double[] center = IntStream.range(0, space.axes().size())
                .mapToDouble(i ->
                        taken.isEmpty() ? width(i) / 2 : taken.get(0).levels().get(i))
                .toArray();
        descend(center, finished);
        int side = pending.isEmpty() ? 0 : pending.size() == 1 ? 1 : -1;
        Point point = probe(center, finished.size() / PER_ITERATION, side);
        return taken.contains(point) ? sobol.next(finished, pending) : Optional.of(point);
    }

    /** Takes every step again, since a center lies between levels and so cannot be read from its trial. */
    private void descend(double[] center, List<Trial> finished) {
        double total = 0;
        int compared = 0;
        for (int k = 0; k < finished.size() / PER_ITERATION; k++) {
            Trial ahead = finished.get(PER_ITERATION * k + 1);
            Trial behind = finished.get(PER_ITERATION * k + 2);
            double rise = Double.compare(ahead.violation(), behind.violation());
            if (ahead.feasible() && behind.feasible()) {
                double difference = ahead.means()[0] - behind.means()[0];
                total += Math.abs(difference);
                compared++;
                rise = total > 0 ? difference * compared / total : 0;
            }
            double step = rise * STEP * StrictMath.pow(PATIENCE / (k + PATIENCE), STEP_DECAY);
            for (int i = 0; i < center.length; i++) {
                int apart =
                        ahead.point().levels().get(i) - behind.point().levels().get(i);
                center[i] = Math.max(0, Math.min(width(i), center[i] - Integer.signum(apart) * step * width(i)));
            }
        }
    }

    private Point probe(double[] center, int iteration, int side) {
        RandomStream random = new RandomStream(RandomStream.derive(seed, iteration));
        double share = PROBE / StrictMath.pow(iteration + 1, PROBE_DECAY);
        Integer[] levels = new Integer[center.length];
        for (int i = 0; i < levels.length; i++) {
            double reach = Math.max(0.6, share * width(i));
            levels[i] = space.axes().get(i).nearest(center[i] + side * (random.below(2) == 0 ? reach : -reach));
        }
        return new Point(List.of(levels));
    }

    private double width(int axis) {
        return space.axes().get(axis).levels() - 1;
    }
}
