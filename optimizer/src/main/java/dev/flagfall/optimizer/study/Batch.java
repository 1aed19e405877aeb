package dev.flagfall.optimizer.study;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.simulation.RandomStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One generation of a large study, as its journal holds it. The points are not stored, since the search chooses them again
 * from the scores before.
 *
 * @param from the number of its first evaluation
 * @param fingerprint of its points, which shows whether the search has chosen the same ones
 * @param scores for each point, its objectives as losses and then its excesses, or nothing if it failed
 * @param listed the few evaluations up to here that are kept whole
 */
record Batch(int from, long fingerprint, List<List<Double>> scores, List<Evaluation> listed) {

    static Batch of(int from, List<Trial> trials, List<Evaluation> listed) {
        List<List<Double>> scores = trials.stream()
                .map(trial -> Stream.concat(trial.objectives().stream(), trial.excesses().stream())
                        .map(Trial.Measured::mean)
                        .toList())
                .toList();
        return new Batch(from, fingerprint(trials.stream().map(Trial::point).toList()), scores, listed);
    }

    static long fingerprint(List<Point> points) {
        long fingerprint = 0;
        for (Point point : points) {
            fingerprint = RandomStream.derive(fingerprint, point.levels().hashCode());
        }
        return fingerprint;
    }

    int end() {
        return from + scores.size();
    }

    List<Trial> trials(List<Point> points, int objectives) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> {
                    List<Trial.Measured> all = scores.get(i).stream()
                            .map(score -> new Trial.Measured(score, Double.NaN))
                            .toList();
                    int cut = Math.min(objectives, all.size());
                    return new Trial(points.get(i), all.subList(0, cut), all.subList(cut, all.size()));
                })
                .toList();
    }
}
