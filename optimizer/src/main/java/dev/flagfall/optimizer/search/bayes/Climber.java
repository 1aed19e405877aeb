package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Finds an untried point with a high score: scatters candidates, then climbs from the best, one axis at a time. */
final class Climber {
    private static final int SCATTERED = 500;
    private static final int NEARBY = 200;
    private static final int CLIMBS = 6;
    private static final int MAX_SWEEPS = 25;
    private static final int MAX_MOVES_TRIED = 500;
    /** Draws reach this share beyond each end of an axis and stop at the end, so faces and corners get many. */
    private static final double OVERSHOOT = 0.2;

    private final List<Space.Axis> axes;
    private final ToDoubleFunction<Point> scoring;
    private final RandomStream random;
    private final Map<Point, Double> scores = new HashMap<>();

    Climber(Space space, List<Point> taken, ToDoubleFunction<Point> scoring, RandomStream random) {
        axes = space.axes();
        this.scoring = scoring;
        this.random = random;
        taken.forEach(point -> scores.put(point, Double.NEGATIVE_INFINITY));
    }

    /** Empty if nothing that it saw scores above minus infinity. */
    Optional<Point> best(List<Point> promising) {
        List<Point> scattered = new ArrayList<>();
        for (int i = 0; i < SCATTERED; i++) {
            scattered.add(new Point(axes.stream().map(this::anyLevel).toList()));
        }
        List<Point> nearby = new ArrayList<>();
        for (int i = 0; i < NEARBY && !promising.isEmpty(); i++) {
            nearby.add(near(promising.get(random.below(promising.size()))));
        }
        List<Point> starts = new ArrayList<>(top(scattered, CLIMBS / 2));
        starts.addAll(top(nearby, CLIMBS / 2));
        return top(starts.stream().map(this::climb).toList(), 1).stream().findFirst();
    }

    private List<Point> top(List<Point> points, int count) {
        return points.stream()
                .distinct()
                .filter(point -> score(point) > Double.NEGATIVE_INFINITY)
                .sorted(Comparator.comparingDouble(this::score).reversed())
                .limit(count)
                .toList();
    }

    /** Each axis has its own stride, which grows after a gain and shrinks otherwise, down to one level. */
    private Point climb(Point start) {
        Point best = start;
        long[] strides = axes.stream().mapToLong(axis -> axis.levels() / 8 + 1).toArray();
        int sweeps = Math.min(MAX_SWEEPS, Math.max(2, MAX_MOVES_TRIED / axes.size()));
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int i = 0; i < strides.length; i++) {
                long stride = axes.get(i).ordered()
                        ? strides[i]
                        : 1 + random.below(axes.get(i).levels() - 1);
                Point next = moved(best, i, stride);
                if (score(next) <= score(best)) {
                    next = moved(best, i, -stride);
                }
                if (score(next) > score(best)) {
                    best = next;
                    strides[i] = Math.min(2 * strides[i], axes.get(i).levels());
                } else {
                    strides[i] = Math.max(1, strides[i] / 3);
                }
            }
        }
        return best;
    }

    /** Moves a few axes, by anything from a fiftieth to half of their length. */
    private Point near(Point point) {
        double reach = 0.5 * StrictMath.pow(0.04, random.uniform());
        Point near = point;
        for (int moves = 1 + random.below(Math.min(2 * axes.size(), 20)); moves > 0; moves--) {
            int i = random.below(axes.size());
            Space.Axis axis = axes.get(i);
            int by = 1 + random.below(axis.ordered() ? (int) (reach * axis.levels()) : axis.levels());
            near = moved(near, i, random.below(2) == 0 ? by : -by);
        }
        return near;
    }

    private int anyLevel(Space.Axis axis) {
        if (!axis.ordered()) {
            return random.below(axis.levels());
        }
        return within(axis, (long) ((random.uniform() * (1 + 2 * OVERSHOOT) - OVERSHOOT) * axis.levels()));
    }

    private Point moved(Point point, int axis, long by) {
        Integer[] levels = point.levels().toArray(Integer[]::new);
        levels[axis] = within(axes.get(axis), levels[axis] + by);
        return new Point(List.of(levels));
    }

    private static int within(Space.Axis axis, long level) {
        return axis.ordered()
                ? (int) Math.max(0, Math.min(axis.levels() - 1, level))
                : Math.floorMod(level, axis.levels());
    }

    private double score(Point point) {
        return scores.computeIfAbsent(point, scoring::applyAsDouble);
    }
}
