package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Sampling;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.optimizer.search.Trial.Measured;
import dev.flagfall.optimizer.search.genetic.Population;
import dev.flagfall.optimizer.search.genetic.Ranking;
import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bayesian search for one objective and many variables. After a Sobol start, it models the trials on warped axes, and
 * takes each batch from the front that NSGA-II finds between three acquisitions: the expected improvement, the chance of
 * improvement and the confidence bound. What it keeps between calls only saves working it out again.
 */
public final class WarpedBayes implements Search {
    private static final int POPULATION = 48;

    /** Few, so that a batch stays near the best trials. The acquisitions' true front lies where the model is guessing. */
    private static final int GENERATIONS = 12;

    /** The confidence bound lies that many deviations from the mean. */
    private static final double OPTIMISM = 2;

    /** Kernel and warping take dozens of factorings to fit, so they are fitted anew once the trials have grown so. */
    private static final double REFIT_GROWTH = 1.25;

    /** A point repeats another of its batch if it lies within this share of its distance from the trials. */
    private static final double REPEAT = 0.5;

    private static final double LOG_EVEN_CHANCE = StrictMath.log(0.5);

    private final Space space;
    private final int initial;
    private final int batch;
    private final long seed;
    private final Search sobol;

    private @Nullable Known<Surrogate> fitted;
    private @Nullable Known<List<Point>> proposed;

    /** What follows from those trials. */
    private record Known<T>(List<Trial> trials, T value) {
        static <T> Known<T> of(@Nullable Known<T> last, List<Trial> trials, Supplier<T> value) {
            return last != null && last.trials.equals(trials) ? last : new Known<>(List.copyOf(trials), value.get());
        }
    }

    public WarpedBayes(Space space, int initial, int batch, long seed) {
        this.space = space;
        this.initial = initial;
        this.batch = batch;
        this.seed = RandomStream.derive(seed, "warped");
        sobol = Sampling.sobol(space, seed);
    }

    @Override
    public int needs(int number) {
        return number < initial ? 0 : number - (number - initial) % batch;
    }

    @Override
    public Optional<Point> next(List<Trial> finished, List<Point> pending) {
        if (finished.stream().allMatch(Trial::failed)) {
            return sobol.next(finished, pending);
        }
        proposed = Known.of(proposed, finished, () -> propose(finished));
        return proposed.value().stream()
                .filter(point -> !pending.contains(point))
                .findFirst()
                .or(() -> sobol.next(finished, pending));
    }

    /** By the predicted means, so that one lucky measurement does not lead. */
    @Override
    public List<Trial> ranked(List<Trial> trials) {
        return trials.stream().anyMatch(Trial::feasible) ? ranked(trials, surrogate(trials)) : List.of();
    }

    private static List<Trial> ranked(List<Trial> trials, Surrogate surrogate) {
        record Predicted(Trial trial, double mean) {}
        return trials.stream()
                .filter(Trial::feasible)
                .map(trial -> new Predicted(trial, surrogate.means(trial.point())[0]))
                .sorted(Comparator.comparingDouble(Predicted::mean))
                .map(Predicted::trial)
                .toList();
    }

    private Surrogate surrogate(List<Trial> trials) {
        int count = Math.min(initial, trials.size());
        while (Math.ceil(count * REFIT_GROWTH) <= trials.size()) {
            count = (int) Math.ceil(count * REFIT_GROWTH);
        }
        List<Trial> first = trials.subList(0, count);
        List<Trial> basis = first.stream().allMatch(Trial::failed) ? trials : first;
        fitted = Known.of(fitted, basis, () -> Surrogate.warped(space, basis, new RandomStream(seed)));
        return fitted.value().given(trials, new RandomStream(RandomStream.derive(seed, -trials.size())));
    }

    /** Untried points, from the ends of the acquisitions' front and then its least crowded parts. */
    private List<Point> propose(List<Trial> finished) {
        RandomStream random = new RandomStream(RandomStream.derive(seed, finished.size()));
        Surrogate surrogate = surrogate(finished);
        List<Trial> leaders = ranked(finished, surrogate);
        double best =
                surrogate.means((leaders.isEmpty() ? finished : leaders).get(0).point())[0];
        int size = Math.max(POPULATION, batch);
        Population population = new Population(space, Ranking.FRONTS, size);
        List<Point> points = Stream.concat(
                        leaders.stream().limit(size / 2).map(Trial::point),
                        Stream.generate(() -> space.anywhere(random)).limit(size))
                .toList();
        Set<Point> scored = new HashSet<>();
        for (int generation = 0; generation < GENERATIONS; generation++) {
            List<Trial> children = new ArrayList<>();
            for (Point point : points) {
                if (scored.add(point)) {
                    children.add(promise(surrogate, point, best));
                }
            }
            population.admit(children);
            points = Stream.generate(() -> population.breed(random)).limit(size).toList();
        }
        return apart(population.members(), finished);
    }

    /** The untried ones in their order, but one that is far nearer to an earlier one than to any trial comes last. */
    private List<Point> apart(List<Trial> candidates, List<Trial> finished) {
        List<Point> tried = finished.stream().map(Trial::point).toList();
        List<Point> points = new ArrayList<>();
        List<Point> repeats = new ArrayList<>();
        for (Trial candidate : candidates) {
            double unknown = squaredDistance(candidate.point(), tried);
            if (unknown > 0) {
                (squaredDistance(candidate.point(), points) < REPEAT * REPEAT * unknown ? repeats : points)
                        .add(candidate.point());
            }
        }
        points.addAll(repeats);
        return points;
    }

    private double squaredDistance(Point point, List<Point> others) {
        return others.stream()
                .mapToDouble(other -> space.squaredDistance(point, other))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The acquisitions as losses, under the constraint that the point is more likely feasible than not. */
    private static Trial promise(Surrogate surrogate, Point point, double best) {
        Normal belief = surrogate.beliefs(point)[0];
        return new Trial(
                point,
                List.of(
                        new Measured(-belief.expectedGainBelow(best), 0),
                        new Measured(-belief.chanceBelow(best), 0),
                        new Measured(belief.mean() - OPTIMISM * belief.deviation(), 0)),
                List.of(new Measured(LOG_EVEN_CHANCE - surrogate.logFeasibility(point), 0)));
    }
}
