package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.optimizer.search.Trial.Measured;
import dev.flagfall.simulation.RandomStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stands in for the simulation: a Gaussian process for each objective, for each constraint, and for failure. */
final class Surrogate {
    private final Space space;
    private final List<GaussianProcess> objectives;
    private final List<GaussianProcess> excesses;
    private final @Nullable Failures failures;

    /** Makes the process of the figure with that number, the objectives being counted before the constraints. */
    private interface Fitting {
        GaussianProcess of(int number, List<Trial> trials, Function<Trial, Measured> figure);
    }

    /** @param finished of which at least one succeeded */
    Surrogate(Space space, List<Trial> finished, List<Point> pending, RandomStream random) {
        this(space, finished, pending, random, (number, trials, figure) -> GaussianProcess.fit(space, trials, figure));
    }

    private Surrogate(Space space, List<Trial> finished, List<Point> pending, RandomStream random, Fitting fitting) {
        this.space = space;
        List<Trial> succeeded =
                Subset.of(finished.stream().filter(trial -> !trial.failed()).toList(), random);
        List<Trial> all = Subset.of(finished, random);
        // Nothing more is to be learned where a trial is under way or has failed.
        List<double[]> spent = Stream.concat(
                        pending.stream(), all.stream().filter(Trial::failed).map(Trial::point))
                .map(point -> Kernel.place(space, point))
                .toList();
        int aims = succeeded.get(0).objectives().size();
        objectives = IntStream.range(0, aims)
                .mapToObj(i -> fitting.of(
                                i, succeeded, trial -> trial.objectives().get(i))
                        .believing(spent))
                .toList();
        excesses = IntStream.range(0, succeeded.get(0).excesses().size())
                .mapToObj(i -> fitting.of(
                                aims + i, succeeded, trial -> trial.excesses().get(i))
                        .believing(spent))
                .toList();
        failures = all.stream().anyMatch(Trial::failed) ? new Failures(space, all) : null;
    }

    static Surrogate warped(Space space, List<Trial> finished, RandomStream random) {
        return new Surrogate(
                space,
                finished,
                List.of(),
                random,
                (number, trials, figure) -> GaussianProcess.fitWarped(space, trials, figure));
    }

    /** On other trials, without fitting the kernels again. */
    Surrogate given(List<Trial> finished, RandomStream random) {
        List<GaussianProcess> fitted =
                Stream.concat(objectives.stream(), excesses.stream()).toList();
        return new Surrogate(
                space,
                finished,
                List.of(),
                random,
                (number, trials, figure) -> fitted.get(number).given(space, trials, figure));
    }

    Normal[] beliefs(Point point) {
        double[] place = Kernel.place(space, point);
        return objectives.stream().map(process -> process.at(place)).toArray(Normal[]::new);
    }

    double[] means(Point point) {
        double[] place = Kernel.place(space, point);
        return objectives.stream().mapToDouble(process -> process.mean(place)).toArray();
    }

    boolean looksFeasible(Point point) {
        double[] place = Kernel.place(space, point);
        return excesses.stream().allMatch(process -> process.mean(place) <= 0);
    }

    /** The logarithm of the weight for meeting every constraint and not failing. */
    double logFeasibility(Point point) {
        double[] place = Kernel.place(space, point);
        double sum = failures == null ? 0 : failures.logWeight(place);
        for (GaussianProcess excess : excesses) {
            sum += excess.at(place).logChanceBelow(0);
        }
        return sum;
    }
}
