package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.optimizer.search.Trial.Measured;
import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stands in for the simulation: a Gaussian process for each objective, for each constraint, and for failure. */
final class Surrogate {
    private final Space space;
    private final List<GaussianProcess> objectives;
    private final List<GaussianProcess> excesses;
    private final @Nullable Failures failures;

    /** @param finished of which at least one succeeded */
    Surrogate(Space space, List<Trial> finished, List<Point> pending, RandomStream random) {
        this.space = space;
        List<Trial> succeeded =
                Subset.of(finished.stream().filter(trial -> !trial.failed()).toList(), random);
        List<Trial> all = Subset.of(finished, random);
        // Nothing more is to be learned where a trial is under way or has failed.
        List<Point> spent = new ArrayList<>(pending);
        all.stream().filter(Trial::failed).forEach(trial -> spent.add(trial.point()));
        objectives = fit(space, succeeded, Trial::objectives, spent);
        excesses = fit(space, succeeded, Trial::excesses, spent);
        failures = all.stream().anyMatch(Trial::failed) ? new Failures(space, all) : null;
    }

    private static List<GaussianProcess> fit(
            Space space, List<Trial> trials, Function<Trial, List<Measured>> figures, List<Point> believed) {
        List<double[]> places =
                believed.stream().map(point -> Kernel.place(space, point)).toList();
        return IntStream.range(0, figures.apply(trials.get(0)).size())
                .mapToObj(i -> GaussianProcess.fit(
                        space, trials, trial -> figures.apply(trial).get(i)))
                .map(process -> process.believing(places))
                .toList();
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
