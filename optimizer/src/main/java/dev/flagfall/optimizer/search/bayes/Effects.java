package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Sampling;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Each variable's main effect on each objective: the predicted mean along its axis, averaged over the others. */
public final class Effects {
    private static final int MIN_TRIALS = 5;
    private static final int MAX_LEVELS = 21;

    /** Has a mean for each of the levels, in the sign of the trials. */
    public record Curve(int axis, int objective, List<Integer> levels, List<Double> means) {}

    private Effects() {}

    /** By axis, then by objective. Empty with fewer than five successful trials. */
    public static List<Curve> of(Space space, List<Trial> trials) {
        List<Trial> succeeded =
                Subset.of(trials.stream().filter(trial -> !trial.failed()).toList(), new RandomStream(0));
        if (succeeded.size() < MIN_TRIALS) {
            return List.of();
        }
        List<GaussianProcess> processes = IntStream.range(
                        0, succeeded.get(0).objectives().size())
                .mapToObj(i -> GaussianProcess.fit(
                        space, succeeded, trial -> trial.objectives().get(i)))
                .toList();
        List<double[]> others = spreadOver(space);
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < space.axes().size(); i++) {
            Space.Axis axis = space.axes().get(i);
            List<Integer> levels = levels(axis);
            double[] coordinates = levels.stream()
                    .mapToDouble(level -> Kernel.coordinate(axis, level))
                    .toArray();
            for (int objective = 0; objective < processes.size(); objective++) {
                double[] means = processes.get(objective).meansAlong(i, coordinates, others);
                curves.add(new Curve(
                        i, objective, levels, Arrays.stream(means).boxed().toList()));
            }
        }
        return List.copyOf(curves);
    }

    private static List<Integer> levels(Space.Axis axis) {
        int count = Math.min(MAX_LEVELS, axis.levels());
        return IntStream.range(0, count)
                .mapToObj(i -> (int) Math.round(i * (axis.levels() - 1.0) / Math.max(1, count - 1)))
                .toList();
    }

    /** Fewer places with many axes, each of which costs a pass over them all. */
    private static List<double[]> spreadOver(Space space) {
        Search sobol = Sampling.sobol(space, 0);
        List<Point> points = new ArrayList<>();
        for (int i = space.axes().size() <= 16 ? 128 : 32; i > 0; i--) {
            sobol.next(List.of(), points).ifPresent(points::add);
        }
        return points.stream().map(point -> Kernel.place(space, point)).toList();
    }
}
