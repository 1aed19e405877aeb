package dev.flagfall.optimizer.search;

import dev.flagfall.optimizer.search.Trial.Measured;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Runs a search on a formula. */
public final class Studies {
    private Studies() {}

    public static Space cube(int axes) {
        return new Space(Collections.nCopies(axes, new Space.Axis(1001, true)));
    }

    /** Where a point of a {@link #cube} lies, from 0 to 1. */
    public static double[] unit(Point point) {
        return point.levels().stream().mapToDouble(level -> level / 1000.0).toArray();
    }

    public static Point point(Integer... levels) {
        return new Point(List.of(levels));
    }

    public static List<Measured> exact(double... values) {
        return Arrays.stream(values).mapToObj(value -> new Measured(value, 0)).toList();
    }

    /** With no objectives, a failure. */
    public static Trial trial(Point point, double... objectives) {
        return new Trial(point, exact(objectives), List.of());
    }

    public static List<Trial> run(Search search, int budget, Function<Point, Trial> formula) {
        List<Trial> trials = new ArrayList<>();
        for (int number = 0; number < budget; number++) {
            Optional<Point> next = next(search, trials, number);
            if (next.isEmpty()) {
                break;
            }
            trials.add(formula.apply(next.get()));
        }
        return trials;
    }

    public static Optional<Point> next(Search search, List<Trial> trials, int number) {
        int needs = search.needs(number);
        return search.next(
                trials.subList(0, needs),
                trials.subList(needs, number).stream().map(Trial::point).toList());
    }
}
