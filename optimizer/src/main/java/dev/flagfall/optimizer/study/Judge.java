package dev.flagfall.optimizer.study;

import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.evaluation.Outcome;
import dev.flagfall.optimizer.replication.Estimate;
import dev.flagfall.optimizer.search.Pareto;
import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds outcomes against a study's objectives, constraints and rule. Bounds that are today's come from {@code today}. */
public record Judge(Study study, Outcome today) {

    public @Nullable Double bound(Study.Constraint constraint) {
        return constraint.bound() == null ? today.mean(constraint.kpi()) : constraint.bound();
    }

    /** Why an outcome cannot be judged, if it cannot. */
    public Optional<String> error(Outcome outcome) {
        return Optional.ofNullable(outcome.error())
                .or(() -> Stream.concat(
                                study.objectives().stream().map(Study.Objective::name),
                                study.constraints().stream().map(Study.Constraint::kpi))
                        .filter(kpi -> outcome.mean(kpi) == null)
                        .map(kpi -> kpi + " is undefined")
                        .findFirst());
    }

    public boolean feasible(Outcome outcome) {
        return error(outcome).isEmpty()
                && study.constraints().stream().allMatch(constraint -> excess(constraint, outcome) <= 0);
    }

    private double excess(Study.Constraint constraint, Outcome outcome) {
        double above = mean(outcome, constraint.kpi()) - Objects.requireNonNullElse(bound(constraint), Double.NaN);
        return constraint.side() == Study.Side.AT_MOST ? above : -above;
    }

    private static double mean(Outcome outcome, String kpi) {
        return Objects.requireNonNullElse(outcome.mean(kpi), Double.NaN);
    }

    /** The lower, the better. */
    private static double loss(Study.Objective objective, Evaluation evaluation) {
        return objective.goal().sign() * mean(evaluation.outcome(), objective.name());
    }

    public Trial trial(Evaluation evaluation) {
        Point point = new Point(evaluation.levels());
        Outcome outcome = evaluation.outcome();
        if (error(outcome).isPresent()) {
            return new Trial(point, List.of(), List.of());
        }
        double t = outcome.replications() < 2 ? Double.NaN : Estimate.standardErrors(outcome.replications() - 1);
        ToDoubleFunction<String> variance = kpi -> {
            Double ci95 = Objects.requireNonNull(outcome.kpis().get(kpi)).ci95();
            return ci95 == null ? Double.NaN : ci95 * ci95 / (t * t);
        };
        return new Trial(
                point,
                study.objectives().stream()
                        .map(each -> new Trial.Measured(loss(each, evaluation), variance.applyAsDouble(each.name())))
                        .toList(),
                study.constraints().stream()
                        .map(each -> new Trial.Measured(excess(each, outcome), variance.applyAsDouble(each.kpi())))
                        .toList());
    }

    /** The feasible evaluations that no other beats on every objective. */
    public List<Evaluation> front(List<Evaluation> evaluations) {
        List<Evaluation> feasible =
                evaluations.stream().filter(each -> feasible(each.outcome())).toList();
        List<double[]> losses = feasible.stream()
                .map(each -> study.objectives().stream()
                        .mapToDouble(objective -> loss(objective, each))
                        .toArray())
                .toList();
        return Pareto.front(losses).stream().map(feasible::get).toList();
    }

    /** The best on a front for each objective. The earliest wins a tie. */
    public Map<String, Evaluation> best(List<Evaluation> front) {
        Map<String, Evaluation> best = new LinkedHashMap<>();
        for (Study.Objective objective : study.objectives()) {
            front.stream().min(by(objective)).ifPresent(winner -> best.put(objective.name(), winner));
        }
        return best;
    }

    /** What the rule picks from a front. */
    public Optional<Evaluation> leader(List<Evaluation> front) {
        Comparator<Evaluation> even =
                study.search().method() == Study.Method.GRADIENT ? byWeights() : byWorstRegret(front);
        return front.stream()
                .min(study.recommend() == null ? even : by(study.recommend()).thenComparing(even));
    }

    /** An undefined figure is NaN, which comes last. */
    private static Comparator<Evaluation> by(Study.Objective objective) {
        return Comparator.comparingDouble(evaluation -> loss(objective, evaluation));
    }

    private Comparator<Evaluation> byWeights() {
        Descents descents = Descents.of(study);
        double gamma = study.search().gradient().gamma();
        return Comparator.comparingDouble(each -> descents.loss(gamma, each.outcome()));
    }

    /** A regret is 0 at the front's best value of an objective, and 1 at its worst. */
    private Comparator<Evaluation> byWorstRegret(List<Evaluation> front) {
        List<ToDoubleFunction<Evaluation>> regrets = new ArrayList<>();
        for (Study.Objective objective : study.objectives()) {
            var losses =
                    front.stream().mapToDouble(each -> loss(objective, each)).summaryStatistics();
            double span = losses.getMax() - losses.getMin();
            regrets.add(each -> span > 0 ? (loss(objective, each) - losses.getMin()) / span : 0);
        }
        return Comparator.comparingDouble(each -> regrets.stream()
                .mapToDouble(regret -> regret.applyAsDouble(each))
                .max()
                .orElseThrow());
    }
}
