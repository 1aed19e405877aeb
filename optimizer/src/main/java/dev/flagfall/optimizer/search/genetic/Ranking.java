package dev.flagfall.optimizer.search.genetic;

import dev.flagfall.optimizer.search.Pareto;
import dev.flagfall.optimizer.search.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Orders trials from the best. The feasible come first, and the rest follow by how far they break the constraints. */
public enum Ranking {
    /** By the first objective. */
    FITNESS,

    /** NSGA-II: front after front, and within a front the least crowded first. */
    FRONTS;

    List<Trial> sorted(List<Trial> trials) {
        List<Trial> sorted = new ArrayList<>();
        List<Trial> infeasible = new ArrayList<>();
        trials.forEach(trial -> (trial.feasible() ? sorted : infeasible).add(trial));
        infeasible.sort(Comparator.comparingDouble(Trial::violation));
        List<Trial> all = this == FRONTS ? byFront(sorted) : byFitness(sorted);
        all.addAll(infeasible);
        return all;
    }

    private static List<Trial> byFitness(List<Trial> trials) {
        trials.sort(
                Comparator.comparingDouble(trial -> trial.objectives().get(0).mean()));
        return trials;
    }

    private static List<Trial> byFront(List<Trial> trials) {
        List<double[]> losses = trials.stream().map(Trial::means).toList();
        List<Trial> sorted = new ArrayList<>();
        for (List<Integer> front : Pareto.fronts(losses)) {
            double[] room = room(front.stream().map(losses::get).toList());
            IntStream.range(0, room.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -room[i]))
                    .forEach(i -> sorted.add(trials.get(front.get(i))));
        }
        return sorted;
    }

    /** The crowding distance: over the objectives, the sum of the gaps between a point's two neighbors. */
    private static double[] room(List<double[]> front) {
        double[] room = new double[front.size()];
        for (int i = 0; i < front.get(0).length; i++) {
            int objective = i;
            List<Integer> order = IntStream.range(0, room.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(point -> front.get(point)[objective]))
                    .toList();
            double[] values = order.stream()
                    .mapToDouble(point -> front.get(point)[objective])
                    .toArray();
            int last = values.length - 1;
            double span = values[last] - values[0];
            for (int k = 0; k <= last && span > 0; k++) {
                room[order.get(k)] +=
                        k == 0 || k == last ? Double.POSITIVE_INFINITY : (values[k + 1] - values[k - 1]) / span;
            }
        }
        return room;
    }
}
