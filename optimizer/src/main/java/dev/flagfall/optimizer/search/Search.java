package dev.flagfall.optimizer.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Chooses the points of a study, one after another. A choice depends only on the seed and its arguments, never on the
 * budget or on earlier calls, so a study can be resumed or extended from its journal. One instance serves one
 * study, from one thread.
 */
public interface Search {

    /** How many trials, from the first, the point of that number is chosen from. Numbers start at 0. */
    int needs(int number);

    /**
     * A point that has not been chosen before, or none if the space is used up.
     *
     * @param finished exactly the trials that this point {@link #needs}
     * @param pending the points chosen after those
     */
    Optional<Point> next(List<Trial> finished, List<Point> pending);

    /** The feasible trials, from the one that it believes best in the first objective. */
    default List<Trial> ranked(List<Trial> trials) {
        return trials.stream()
                .filter(Trial::feasible)
                .sorted(Comparator.comparingDouble(
                        trial -> trial.objectives().get(0).mean()))
                .toList();
    }
}
