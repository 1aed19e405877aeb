package dev.flagfall.optimizer.study;

import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.evaluation.Evaluator;
import dev.flagfall.optimizer.evaluation.Outcome;
import dev.flagfall.optimizer.search.Pareto;
import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Trial;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Runs a study that is too large to list, a generation at a time. Each is shared out among the cores and journaled as one
 * {@link Batch}. Only milestones and the final front are kept whole.
 */
final class Generations {
    /** The most of a front that is kept. */
    private static final int MOST_ON_FRONT = 100;

    /** Milestones for each doubling of the generations. */
    private static final int MILESTONES = 16;

    private final Study study;
    private final Judge judge;
    private final Logbook logbook;
    private final Evaluator evaluator;
    private final Function<Point, Outcome> outcomes;
    private final List<Trial> trials = new ArrayList<>();

    /** For each objective, the number of the best feasible trial so far, or -1. */
    private final int[] records;

    /** That many were evaluated, and the shortlist is drawn from all of them. */
    record Result(int evaluated, List<Evaluation> shortlist) {}

    Generations(Judge judge, Logbook logbook, Evaluator evaluator, Function<Point, Outcome> outcomes) {
        study = judge.study();
        this.judge = judge;
        this.logbook = logbook;
        this.evaluator = evaluator;
        this.outcomes = outcomes;
        records = new int[study.objectives().size()];
        Arrays.fill(records, -1);
    }

    Result run(Search search, Runnable step) {
        int size = study.search().population();
        int budget = study.search().evaluations();
        int credited = logbook.evaluated(budget);
        for (int generation = 0; trials.size() == generation * size && trials.size() < budget; generation++) {
            int from = trials.size();
            List<Point> points = choose(search, Math.min(size, budget - from));
            Optional<Batch> known =
                    logbook.batch(from).filter(batch -> batch.fingerprint() == Batch.fingerprint(points));
            List<Trial> measured = known.map(batch -> batch.trials(points, records.length))
                    .orElseGet(() -> evaluator.each(points, this::trial));
            measured.forEach(this::admit);
            // A generation that the budget cuts short is not journaled, so a larger budget goes on as if it never was.
            if (known.isEmpty() && points.size() == size) {
                logbook.add(Batch.of(from, measured, isMilestone(generation) ? milestone(from) : List.of()));
            }
            IntStream.range(Math.max(from, credited), trials.size()).forEach(number -> step.run());
        }
        return new Result(trials.size(), whole(front()));
    }

    private List<Point> choose(Search search, int count) {
        List<Point> points = new ArrayList<>();
        while (points.size() < count) {
            Optional<Point> next = search.next(trials, points);
            if (next.isEmpty()) {
                break;
            }
            points.add(next.get());
        }
        return points;
    }

    private Trial trial(Point point) {
        return judge.trial(new Evaluation(0, point.levels(), outcomes.apply(point)));
    }

    private void admit(Trial trial) {
        for (int i = 0; i < records.length && trial.feasible(); i++) {
            if (records[i] < 0 || loss(trial, i) < loss(trials.get(records[i]), i)) {
                records[i] = trials.size();
            }
        }
        trials.add(trial);
    }

    private static double loss(Trial trial, int objective) {
        return trial.objectives().get(objective).mean();
    }

    private static boolean isMilestone(int generation) {
        return generation % Math.max(1, Integer.highestOneBit(generation) / MILESTONES) == 0;
    }

    /** The generation's first point, as a sample of the search, and the best so far for each objective. */
    private List<Evaluation> milestone(int from) {
        return whole(
                IntStream.concat(IntStream.of(from), Arrays.stream(records)).filter(number -> number >= 0));
    }

    /** Both ends of the front, and points at even counts between them. Of equal points, the earliest stands for all. */
    private IntStream front() {
        // In this order, no point is beaten by a later one.
        List<Integer> feasible = IntStream.range(0, trials.size())
                .filter(number -> trials.get(number).feasible())
                .boxed()
                .sorted(Comparator.comparing(number -> trials.get(number).means(), Arrays::compare))
                .toList();
        Deque<double[]> passed = new ArrayDeque<>();
        List<Integer> front = new ArrayList<>();
        for (int number : feasible) {
            double[] losses = trials.get(number).means();
            if (passed.stream().noneMatch(other -> Pareto.noWorse(other, losses, losses.length))) {
                passed.addFirst(losses);
                front.add(number);
            }
        }
        int kept = Math.min(front.size(), MOST_ON_FRONT);
        IntStream spread = IntStream.range(0, kept).map(i -> front.get(i * (front.size() - 1) / Math.max(1, kept - 1)));
        return IntStream.concat(spread, Arrays.stream(records).filter(front::contains));
    }

    /** Runs them again, for all of their KPIs. */
    private List<Evaluation> whole(IntStream numbers) {
        return evaluator.each(numbers.distinct().sorted().boxed().toList(), number -> {
            Point point = trials.get(number).point();
            return new Evaluation(number, point.levels(), outcomes.apply(point));
        });
    }
}
