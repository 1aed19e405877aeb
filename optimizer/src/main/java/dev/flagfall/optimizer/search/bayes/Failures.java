package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.optimizer.search.Trial.Measured;
import java.util.ArrayList;
import java.util.List;

/**
 * Where trials fail. A failure says nothing of the objectives, so a region that looked good goes on looking good, and
 * the plain chance of success is too weak a weight to keep the search out of it.
 */
final class Failures {
    /** The power to which the chance of success is raised. */
    private static final int CAUTION = 8;
    /** A place must lie this many times as far from the nearest failure as from the nearest success. */
    private static final int BERTH = 2;

    private final GaussianProcess process;
    private final List<double[]> failed = new ArrayList<>();
    private final List<double[]> succeeded = new ArrayList<>();

    Failures(Space space, List<Trial> trials) {
        process = GaussianProcess.fit(space, trials, trial -> new Measured(trial.failed() ? 1 : -1, 0));
        trials.forEach(trial -> (trial.failed() ? failed : succeeded).add(Kernel.place(space, trial.point())));
    }

    /** The process forgets failures a short way off, so distance rules out the depths of a failing region. */
    double logWeight(double[] place) {
        if (nearest(failed, place) < BERTH * BERTH * nearest(succeeded, place)) {
            return Double.NEGATIVE_INFINITY;
        }
        return CAUTION * process.at(place).logChanceBelow(0);
    }

    private double nearest(List<double[]> others, double[] place) {
        double nearest = Double.POSITIVE_INFINITY;
        for (double[] other : others) {
            nearest = Math.min(nearest, process.kernel.separation(other, place));
        }
        return nearest;
    }
}
