package dev.flagfall.optimizer.search;

import java.util.List;
import java.util.Optional;

/**
 * Chooses the points of a study, one after another. A choice depends only on the seed and its arguments, never on the
 * budget or on earlier calls, so a study can be resumed or extended from its journal.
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
}
