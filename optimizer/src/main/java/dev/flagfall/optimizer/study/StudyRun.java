package dev.flagfall.optimizer.study;

import dev.flagfall.config.InputException;
import dev.flagfall.config.study.Horizon;
import dev.flagfall.config.study.Policy;
import dev.flagfall.config.study.Study;
import dev.flagfall.config.study.Variable;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.evaluation.Difference;
import dev.flagfall.optimizer.evaluation.Evaluator;
import dev.flagfall.optimizer.evaluation.Outcome;
import dev.flagfall.optimizer.evaluation.Subject;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.simulation.RandomStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes a study from wherever its logbook stands to its conclusion. Each point is chosen from a fixed number of earlier
 * ones, whatever else has finished, so the result does not depend on threads, timing or interruptions.
 */
public final class StudyRun {
    /** How many policies may be re-run in search of one that keeps the constraints on fresh seeds. */
    public static final int MAX_FINALISTS = 10;

    private final Study study;
    private final Subject subject;
    private final Experiment asToday;
    private final Logbook logbook;
    private final Evaluator evaluator;
    private final Map<String, Map<String, Double>> sums = new LinkedHashMap<>();

    /** Hears of each phase, and returns what is to be called, from any thread, as each of its evaluations ends. */
    public interface Listener {
        Runnable searching(int done);

        /** That many are planned. More follow if the leader proves infeasible. */
        Runnable concluding(int reruns);
    }

    StudyRun(Study study, Subject subject, Logbook logbook, Evaluator evaluator) {
        this.study = study;
        this.subject = subject;
        asToday = subject.under(Map.of());
        this.logbook = logbook;
        this.evaluator = evaluator;
        study.objectives().stream()
                .filter(objective -> !objective.sum().isEmpty())
                .forEach(objective -> sums.put(objective.name(), objective.sum()));
    }

    /** An interrupt stops it with a {@link CancellationException}, and what has finished stays in the logbook. */
    public static void finish(Study study, Subject subject, Logbook logbook, Replicator replicator, Listener listener) {
        if (logbook.today().isEmpty()
                || logbook.conclusion(study.budget()).isEmpty()
                || (study.horizon() != null
                        && logbook.decisions().size()
                                < study.horizon().periods().size())) {
            try (Evaluator evaluator = new Evaluator(replicator)) {
                GradientRun gradient = study.search().method() == Study.Method.GRADIENT
                        ? new GradientRun(study, subject.under(Map.of()), logbook, replicator)
                        : null;
                new StudyRun(study, subject, logbook, evaluator).finish(listener, gradient);
            }
        }
    }

    /** The seed of the re-runs. It is short enough to type. */
    public static long freshSeed(long seed) {
        long fresh = RandomStream.derive(seed, "fresh") >>> 34;
        return fresh == seed ? fresh + 1 : fresh;
    }

    private void finish(Listener listener, @Nullable GradientRun gradient) {
        if (logbook.today().isEmpty()) {
            logbook.add(
                    gradient == null
                            ? measure(Map.of(), experiment -> experiment).outcome()
                            : gradient.today());
        }
        Judge judge = new Judge(study, logbook.today().orElseThrow());
        for (Study.Constraint constraint : study.constraints()) {
            if (judge.bound(constraint) == null) {
                throw new InputException(
                        study.name(),
                        0,
                        "constraints." + constraint.kpi() + ": is undefined today, so give a number as its bound");
            }
        }
        Runnable step = listener.searching(logbook.evaluated(study.budget()));
        if (gradient != null) {
            logbook.add(gradient.finish(judge, evaluator, step));
            return;
        }
        Horizon horizon = study.horizon();
        if (horizon != null) {
            int evaluated = new RollingRun(judge, horizon, logbook, evaluator)
                    .roll(asToday.startingFrom(judge.today().unknowns()), step);
            logbook.add(conclude(RollingRun.schedule(study, horizon, logbook.decisions()), evaluated, listener));
            return;
        }
        Search search = Searches.of(study, RandomStream.derive(asToday.seed(), "search"));
        if (Logbook.isBrief(study.search().evaluations())) {
            Generations.Result found = new Generations(
                            judge,
                            logbook,
                            evaluator,
                            point -> outcome(point, judge.today().unknowns()))
                    .run(search, step);
            logbook.add(conclude(judge, found.evaluated(), found.shortlist(), listener));
        } else {
            List<Evaluation> evaluations = search(search, judge, 0, step);
            logbook.add(conclude(judge, evaluations.size(), evaluations, listener));
        }
    }

    /** Its evaluations are numbered from {@code first}. */
    List<Evaluation> search(Search search, Judge judge, int first, Runnable step) {
        List<Point> points = new ArrayList<>();
        List<Future<Evaluation>> begun = new ArrayList<>();
        List<Evaluation> finished = new ArrayList<>();
        List<Trial> trials = new ArrayList<>();
        while (points.size() < study.search().evaluations()) {
            int number = points.size();
            int needs = search.needs(number);
            while (finished.size() < needs) {
                Evaluation next = Replicator.await(begun.get(finished.size()));
                finished.add(next);
                trials.add(judge.trial(next));
            }
            Optional<Evaluation> known = logbook.evaluation(first + number);
            Point point = known.map(each -> new Point(each.levels()))
                    .or(() -> search.next(trials.subList(0, needs), points.subList(needs, number)))
                    .orElse(null);
            if (point == null) {
                break;
            }
            points.add(point);
            Map<String, Double> start = judge.today().unknowns().isEmpty()
                    ? Map.of()
                    : nearest(point, finished.subList(0, needs))
                            .orElse(judge.today())
                            .unknowns();
            begun.add(
                    known.isPresent()
                            ? CompletableFuture.completedFuture(known.get())
                            : evaluator.begin(() -> evaluate(first + number, point, start, step)));
        }
        return begun.stream().map(Replicator::await).toList();
    }

    private Optional<Outcome> nearest(Point point, List<Evaluation> finished) {
        Space space = Searches.space(study);
        return finished.stream()
                .filter(each -> each.outcome().error() == null)
                .min(Comparator.comparingDouble(each -> space.squaredDistance(point, new Point(each.levels()))))
                .map(Evaluation::outcome);
    }

    private Evaluation evaluate(int number, Point point, Map<String, Double> start, Runnable step) {
        Evaluation evaluation = new Evaluation(number, point.levels(), outcome(point, start));
        logbook.add(evaluation);
        step.run();
        return evaluation;
    }

    private Outcome outcome(Point point, Map<String, Double> start) {
        Policy policy = new Policy(study.variables(), point.levels());
        return policy.prices()
                .flatMap(asToday.model()::atPrices)
                .map(kpis -> evaluator.exact(kpis, sums))
                .orElseGet(() -> Evaluator.orFailure(
                                () -> measure(policy.texts(), experiment -> experiment.startingFrom(start)))
                        .outcome());
    }

    /** The best of many noisy figures is partly luck, so the winners are measured again, just as {@code run} would. */
    private Conclusion conclude(Judge judge, int evaluated, List<Evaluation> evaluations, Listener listener) {
        List<Evaluation> front = judge.front(evaluations);
        Map<String, Evaluation> best = judge.best(front);
        List<Evaluation> planned = Stream.concat(judge.leader(front).stream(), best.values().stream())
                .distinct()
                .toList();
        Runnable step = listener.concluding(planned.size());
        Future<Evaluator.Measurement> today = evaluator.begin(() -> measure(Map.of(), StudyRun::fresh));
        Map<Integer, Future<Evaluator.Measurement>> reruns = new HashMap<>();
        Function<Evaluation, Future<Evaluator.Measurement>> rerun = evaluation -> reruns.computeIfAbsent(
                evaluation.number(),
                number -> evaluator.begin(() -> Evaluator.orFailure(
                        () -> measure(Variable.policy(study.variables(), evaluation.levels()), StudyRun::fresh))));
        for (Future<Evaluator.Measurement> begun : planned.stream().map(rerun).toList()) {
            Replicator.await(begun);
            step.run();
        }
        best.replaceAll((objective, winner) -> with(winner, Replicator.await(rerun.apply(winner))));

        Evaluator.Measurement before = Replicator.await(today);
        Judge afresh = new Judge(study, before.outcome());
        boolean exhausted = evaluated < study.search().evaluations();
        List<Evaluation> shortlist = Logbook.isBrief(study.search().evaluations()) ? evaluations : null;
        List<Evaluation> left = new ArrayList<>(evaluations);
        int rejected = 0;
        for (; rejected < MAX_FINALISTS && !front.isEmpty(); rejected++) {
            Evaluation leader = judge.leader(front).orElseThrow();
            Evaluator.Measurement after = Replicator.await(rerun.apply(leader));
            if (afresh.feasible(after.outcome())) {
                return new Conclusion(
                        evaluated,
                        exhausted,
                        before.outcome(),
                        with(leader, after),
                        Difference.between(before, after),
                        best,
                        rejected,
                        shortlist);
            }
            left.remove(leader);
            front = judge.front(left);
        }
        return new Conclusion(evaluated, exhausted, before.outcome(), null, Map.of(), best, rejected, shortlist);
    }

    /** A schedule is measured over the whole run, on seeds that none of its searches saw. */
    private Conclusion conclude(Map<String, String> schedule, int evaluated, Listener listener) {
        Runnable step = listener.concluding(1);
        Future<Evaluator.Measurement> today = evaluator.begin(() -> measure(Map.of(), StudyRun::fresh));
        Evaluator.Measurement after = measure(schedule, StudyRun::fresh);
        Evaluator.Measurement before = Replicator.await(today);
        step.run();
        return new Conclusion(
                evaluated,
                evaluated < study.budget(),
                before.outcome(),
                schedule.isEmpty() ? null : new Evaluation(evaluated, List.of(), after.outcome()),
                schedule.isEmpty() ? Map.of() : Difference.between(before, after),
                Map.of(),
                0,
                null);
    }

    private static Evaluation with(Evaluation evaluation, Evaluator.Measurement again) {
        return new Evaluation(evaluation.number(), evaluation.levels(), again.outcome());
    }

    private static Experiment fresh(Experiment experiment) {
        return experiment.withSeed(freshSeed(experiment.seed()));
    }

    private Evaluator.Measurement measure(Map<String, String> policy, UnaryOperator<Experiment> adjust) {
        return evaluator.measure(subject, policy, sums, adjust, Experiment.Watch.NONE);
    }
}
