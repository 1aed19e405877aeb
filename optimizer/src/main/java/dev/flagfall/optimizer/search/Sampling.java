package dev.flagfall.optimizer.search;

import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Searches that pay no heed to what was measured. */
public final class Sampling implements Search {
    private static final int DIGITS = 31;
    private static final int REDRAWS = 32;

    private final Space space;
    private final long seed;
    /** Each number's place in the unit cube. */
    private final IntFunction<double[]> sequence;

    private Sampling(Space space, long seed, IntFunction<double[]> sequence) {
        this.space = space;
        this.seed = seed;
        this.sequence = sequence;
    }

    /** A scrambled Sobol sequence, for up to 1,000 axes. */
    public static Search sobol(Space space, long seed) {
        SobolSequenceGenerator generator =
                new SobolSequenceGenerator(space.axes().size());
        return new Sampling(space, seed, number -> {
            double[] place;
            synchronized (generator) {
                place = generator.skipTo(number);
            }
            for (int axis = 0; axis < place.length; axis++) {
                place[axis] = scrambled(place[axis], RandomStream.derive(seed, axis));
            }
            return place;
        });
    }

    public static Search random(Space space, long seed) {
        return new Sampling(space, seed, number -> uniform(space, new RandomStream(RandomStream.derive(seed, number))));
    }

    @Override
    public int needs(int number) {
        return 0;
    }

    @Override
    public Optional<Point> next(List<Trial> finished, List<Point> pending) {
        List<Point> chosen = new ArrayList<>(pending);
        finished.forEach(trial -> chosen.add(trial.point()));
        Point point = at(sequence.apply(chosen.size()));
        return chosen.contains(point) ? anotherThan(chosen) : Optional.of(point);
    }

    /** Draws again, and where the space is too full for that, counts onward through it. */
    private Optional<Point> anotherThan(List<Point> chosen) {
        Set<Point> taken = new HashSet<>(chosen);
        RandomStream random = new RandomStream(RandomStream.derive(seed, -1L - chosen.size()));
        Point point = at(uniform(space, random));
        for (int tries = 0; tries <= REDRAWS + taken.size(); tries++) {
            if (!taken.contains(point)) {
                return Optional.of(point);
            }
            point = tries < REDRAWS ? at(uniform(space, random)) : after(point);
        }
        return Optional.empty();
    }

    private Point after(Point point) {
        List<Integer> levels = new ArrayList<>(point.levels());
        for (int axis = 0; axis < levels.size(); axis++) {
            levels.set(axis, (levels.get(axis) + 1) % space.axes().get(axis).levels());
            if (levels.get(axis) > 0) {
                break;
            }
        }
        return new Point(List.copyOf(levels));
    }

    private Point at(double[] place) {
        return new Point(IntStream.range(0, place.length)
                .mapToObj(axis -> (int) (place[axis] * space.axes().get(axis).levels()))
                .toList());
    }

    private static double[] uniform(Space space, RandomStream random) {
        double[] place = new double[space.axes().size()];
        for (int axis = 0; axis < place.length; axis++) {
            place[axis] = random.uniform();
        }
        return place;
    }

    /** Owen's scrambling, which keeps the even spread: the binary digits before each one decide whether it flips. */
    private static double scrambled(double share, long seed) {
        long one = 1L << DIGITS;
        long digits = (long) (share * one);
        long flips = 0;
        for (int digit = 0; digit < DIGITS; digit++) {
            flips |= (RandomStream.derive(seed, (one | digits) >> (digit + 1)) & 1) << digit;
        }
        return (double) (digits ^ flips) / one;
    }
}
