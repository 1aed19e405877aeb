package dev.flagfall.optimizer.search.genetic;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Sampling;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.simulation.RandomStream;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.Optional;

/**
 * Generations of points, the first from a Sobol sequence and each later one bred from the best before it. It remembers
 * what it has been shown, only so that a choice costs the same however many came before.
 */
public final class Evolution implements Search {
    /** After that many children that were all tried before, a point is drawn from anywhere. */
    private static final int BIRTHS = 50;

    private final Space space;
    private final Ranking ranking;
    private final int size;
    private final long seed;
    private final Search sobol;
    private final LongSet fingerprints = new LongOpenHashSet();

    private Population population;
    private int admitted;
    private int seen;

    /** With that many points in a generation. */
    public Evolution(Space space, Ranking ranking, int size, long seed) {
        this.space = space;
        this.ranking = ranking;
        this.size = size;
        this.seed = RandomStream.derive(seed, "genetic");
        sobol = Sampling.sobol(space, seed);
        population = new Population(space, ranking, size);
    }

    @Override
    public int needs(int number) {
        return number / size * size;
    }

    @Override
    public Optional<Point> next(List<Trial> finished, List<Point> pending) {
        catchUp(finished, pending);
        RandomStream random = new RandomStream(RandomStream.derive(seed, seen));
        for (int birth = 0; birth < BIRTHS && admitted > 0; birth++) {
            Point child = population.breed(random);
            if (!fingerprints.contains(fingerprint(child))) {
                return Optional.of(child);
            }
        }
        for (int draw = 0; draw < BIRTHS && admitted > 0; draw++) {
            Point stranger = space.anywhere(random);
            if (!fingerprints.contains(fingerprint(stranger))) {
                return Optional.of(stranger);
            }
        }
        if (admitted == 0 && !space.schedules().isEmpty()) {
            Point flat = new ScheduleOperators(space).flat(random);
            if (!fingerprints.contains(fingerprint(flat))) {
                return Optional.of(flat);
            }
        }
        return sobol.next(finished, pending);
    }

    private void catchUp(List<Trial> finished, List<Point> pending) {
        int number = finished.size() + pending.size();
        if (number < seen) {
            population = new Population(space, ranking, size);
            fingerprints.clear();
            admitted = 0;
            seen = 0;
        }
        for (; admitted < finished.size(); admitted += size) {
            population.admit(finished.subList(admitted, admitted + size));
        }
        for (; seen < number; seen++) {
            fingerprints.add(fingerprint(seen < admitted ? finished.get(seen).point() : pending.get(seen - admitted)));
        }
    }

    /** Should two points ever share one, a child is merely bred again. */
    private static long fingerprint(Point point) {
        long fingerprint = 0;
        for (int level : point.levels()) {
            fingerprint = RandomStream.derive(fingerprint, level);
        }
        return fingerprint;
    }
}
