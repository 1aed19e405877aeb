package dev.flagfall.optimizer.search.genetic;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.simulation.RandomStream;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Breeds points that hold schedules. Neighboring periods act together, so crossover and mutation take a stretch of time
 * where {@link Operators} takes single axes. Every child keeps the limits of its schedules.
 */
record ScheduleOperators(Space space) {
    private static final double SPLICE_CHANCE = 0.3;
    private static final double DIFFERENCE_CHANCE = 0.3;

    /** Of a child that was crossed. Any other is always mutated. */
    private static final double MUTATION_CHANCE = 0.5;

    /** That one more price moves over the same stretch. */
    private static final double FURTHER_MUTATION_CHANCE = 0.4;

    private static final double MOST_OF_DIFFERENCE = 0.8;

    /** A shift's standard deviation, as a share of the range, is drawn evenly on a log scale between these. */
    private static final double LEAST_SHIFT = 0.003;

    private static final double MOST_SHIFT = 0.3;

    /** Constant prices, each drawn from anywhere in its range. */
    Point flat(RandomStream random) {
        int[] levels = levels(space.anywhere(random));
        for (Space.Schedule schedule : space.schedules()) {
            for (int i = 1; i < periods(); i++) {
                levels[schedule.first() + i] = levels[schedule.first()];
            }
        }
        return mended(levels, 0);
    }

    Point child(Point mother, Point father, Point other, RandomStream random) {
        int[] levels = levels(mother);
        Stretch stretch = stretch(random);
        double kind = random.uniform();
        boolean crossed = kind < SPLICE_CHANCE + DIFFERENCE_CHANCE;
        if (kind < SPLICE_CHANCE) {
            splice(levels, father, stretch);
        } else if (crossed) {
            addDifference(levels, father, other, MOST_OF_DIFFERENCE * random.uniform());
        }
        if (!crossed || random.uniform() < MUTATION_CHANCE) {
            stretch = stretch(random);
            do {
                mutate(levels, stretch, random);
            } while (random.uniform() < FURTHER_MUTATION_CHANCE);
        }
        return mended(levels, stretch.from + random.below(stretch.to - stretch.from));
    }

    /** Takes all of the father's prices for a stretch of time. */
    private void splice(int[] levels, Point father, Stretch stretch) {
        for (Space.Schedule schedule : space.schedules()) {
            for (int i = schedule.first() + stretch.from; i < schedule.first() + stretch.to; i++) {
                levels[i] = father.levels().get(i);
            }
        }
    }

    /** Moves along the line between two other points, so steps follow the population's own shape and size. */
    private void addDifference(int[] levels, Point to, Point from, double share) {
        for (int i = 0; i < levels.length; i++) {
            Space.Axis axis = space.axes().get(i);
            int level = to.levels().get(i);
            levels[i] = axis.ordered()
                    ? axis.nearest(levels[i] + share * (level - from.levels().get(i)))
                    : level;
        }
    }

    /** Shifts one schedule over the stretch, or else changes one single axis. */
    private void mutate(int[] levels, Stretch stretch, RandomStream random) {
        int picked = random.below(levels.length);
        Space.Axis axis = space.axes().get(picked);
        for (Space.Schedule schedule : space.schedules()) {
            if (picked >= schedule.first() && picked < schedule.first() + periods()) {
                double shift = random.normal()
                        * axis.levels()
                        * LEAST_SHIFT
                        * StrictMath.pow(MOST_SHIFT / LEAST_SHIFT, random.uniform());
                for (int i = stretch.from; i < stretch.to; i++) {
                    levels[schedule.first() + i] = axis.nearest(levels[schedule.first() + i] + shift);
                }
                return;
            }
        }
        levels[picked] = Operators.mutated(axis, levels[picked], random);
    }

    /** Periods from one up to, but not including, another. */
    private record Stretch(int from, int to) {}

    /** Short ones are likelier than long ones, and the first and last periods are as likely as any. */
    private Stretch stretch(RandomStream random) {
        int length = (int) StrictMath.pow(periods() + 1.0, random.uniform());
        int from = random.below(periods() + length - 1) - length + 1;
        return new Stretch(Math.max(0, from), Math.min(periods(), from + length));
    }

    private int periods() {
        return space.schedules().get(0).ramp().periods();
    }

    private static int[] levels(Point point) {
        return point.levels().stream().mapToInt(Integer::intValue).toArray();
    }

    private Point mended(int[] levels, int anchor) {
        space.schedules().forEach(schedule -> schedule.ramp().mend(levels, schedule.first(), anchor));
        return new Point(IntList.of(levels));
    }
}
