package dev.flagfall.optimizer.search.genetic;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.simulation.RandomStream;
import java.util.List;

/** Simulated binary crossover and polynomial mutation, on levels. A child always lies within the space. */
record Operators(Space space) {
    private static final double CROSSOVER_CHANCE = 0.9;

    /** The higher an index, the closer a child stays to its parents. */
    private static final double CROSSOVER_INDEX = 15;

    private static final double MUTATION_INDEX = 20;

    /** Crossover touches half of the axes, and mutation one on average. */
    Point child(Point mother, Point father, RandomStream random) {
        boolean cross = random.uniform() < CROSSOVER_CHANCE;
        Integer[] levels = new Integer[space.axes().size()];
        for (int i = 0; i < levels.length; i++) {
            Space.Axis axis = space.axes().get(i);
            int level = mother.levels().get(i);
            if (cross && random.below(2) == 0) {
                level = crossed(axis, level, father.levels().get(i), random);
            }
            levels[i] = random.below(Math.max(2, levels.length)) == 0 ? mutated(axis, level, random) : level;
        }
        return new Point(List.of(levels));
    }

    /** Near one parent or the other, by a spread that shrinks as they agree. */
    private static int crossed(Space.Axis axis, int own, int other, RandomStream random) {
        if (!axis.ordered() || own == other) {
            return other;
        }
        double u = random.uniform();
        double spread = StrictMath.pow(u < 0.5 ? 2 * u : 0.5 / (1 - u), 1 / (CROSSOVER_INDEX + 1));
        double side = random.below(2) == 0 ? 0.5 : -0.5;
        return axis.nearest((own + (double) other) / 2 + side * spread * (own - other));
    }

    /** By at least one level, or a short axis would never change. */
    static int mutated(Space.Axis axis, int level, RandomStream random) {
        if (!axis.ordered()) {
            return (level + 1 + random.below(axis.levels() - 1)) % axis.levels();
        }
        double share = 1 - StrictMath.pow(random.uniform(), 1 / (MUTATION_INDEX + 1));
        double stride = Math.max(1, share * (axis.levels() - 1));
        return axis.nearest(level + (random.below(2) == 0 ? stride : -stride));
    }
}
