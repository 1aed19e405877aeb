package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Hypervolume;
import dev.flagfall.optimizer.search.Pareto;
import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Sampling;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** After a Sobol start, tries the point that promises to add most to the front, weighted by its feasibility. */
public final class Bayes implements Search {

    /** With one objective, both are the expected improvement. */
    public enum Acquisition {
        /** The expected gain in hypervolume. */
        EHVI,
        /** The gain in hypervolume of the predicted mean, times the chance of not being dominated. */
        HVPOI
    }

    private final Space space;
    private final double[] given;
    private final Acquisition acquisition;
    private final int initial;
    private final int batch;
    private final long seed;
    private final Search sobol;

    /**
     * A search whose choices depend on these arguments and the trials alone.
     *
     * @param reference a value for each objective, or NaN to derive it from the trials
     * @param initial how many points fill the space before any is chosen by its promise
     * @param batch how many of the later points may be under way at once
     */
    public Bayes(Space space, double[] reference, Acquisition acquisition, int initial, int batch, long seed) {
        if (initial < 1 || batch < 1) {
            throw new IllegalArgumentException(
                    "initial and batch must be at least 1, not " + initial + " and " + batch);
        }
        this.space = space;
        this.given = reference.clone();
        this.acquisition = acquisition;
        this.initial = initial;
        this.batch = batch;
        this.seed = RandomStream.derive(seed, "bayes");
        sobol = Sampling.sobol(space, seed);
    }

    @Override
    public int needs(int number) {
        return number < initial ? 0 : Math.max(initial, number - batch + 1);
    }

    @Override
    public Optional<Point> next(List<Trial> finished, List<Point> pending) {
        Optional<Point> spread = sobol.next(finished, pending);
        if (spread.isEmpty() || finished.stream().allMatch(Trial::failed)) {
            return spread;
        }
        return mostPromising(finished, pending).or(() -> spread);
    }

    private Optional<Point> mostPromising(List<Trial> finished, List<Point> pending) {
        List<Point> taken = Stream.concat(finished.stream().map(Trial::point), pending.stream())
                .toList();
        RandomStream random = new RandomStream(RandomStream.derive(seed, taken.size()));
        Surrogate surrogate = new Surrogate(space, finished, pending, random);
        List<Point> feasible = new ArrayList<>();
        finished.stream().filter(Trial::feasible).forEach(trial -> feasible.add(trial.point()));
        pending.stream().filter(surrogate::looksFeasible).forEach(feasible::add);
        if (feasible.isEmpty()) {
            return new Climber(space, taken, surrogate::logFeasibility, random).best(taken);
        }
        // Newest first: should the front be cut short, a gap that was just filled is not filled again.
        Collections.reverse(feasible);
        // Predicted means, so that one lucky measurement does not hide its neighborhood.
        List<double[]> outcomes = feasible.stream().map(surrogate::means).toList();
        List<Integer> front = Pareto.front(outcomes);
        OpenRegion open =
                new OpenRegion(front.stream().map(outcomes::get).toList(), reference(finished, outcomes, taken.size()));
        for (ToDoubleFunction<Normal[]> gain : gains(open)) {
            ToDoubleFunction<Point> score = point ->
                    StrictMath.log(gain.applyAsDouble(surrogate.beliefs(point))) + surrogate.logFeasibility(point);
            Optional<Point> best = new Climber(space, taken, score, random)
                    .best(front.stream().map(feasible::get).toList());
            if (best.isPresent()) {
                return best;
            }
        }
        return Optional.empty();
    }

    /** In order of preference. HVPoI is zero everywhere once every predicted mean is dominated. */
    private List<ToDoubleFunction<Normal[]>> gains(OpenRegion open) {
        if (acquisition == Acquisition.EHVI || given.length == 1) {
            return List.of(open::expectedGain);
        }
        return List.of(beliefs -> open.gainOfMean(beliefs) * open.chance(beliefs), open::expectedGain);
    }

    /** A reference that nothing has beaten may be out of reach, so every other choice then aims at a derived one. */
    private double[] reference(List<Trial> finished, List<double[]> outcomes, int number) {
        if (given.length == 1) {
            return new double[] {Double.MAX_VALUE};
        }
        double[] reference = Hypervolume.reference(finished, given);
        if (number % 2 == 0 || outcomes.stream().anyMatch(outcome -> Hypervolume.beats(outcome, reference))) {
            return reference;
        }
        double[] none = new double[given.length];
        Arrays.fill(none, Double.NaN);
        return Hypervolume.reference(finished, none);
    }
}
