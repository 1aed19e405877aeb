package dev.flagfall.api.study;

import dev.flagfall.api.report.Lever;
import dev.flagfall.api.report.PolicyPoint;
import dev.flagfall.api.report.StudyResult;
import dev.flagfall.api.report.TradeOff;
import dev.flagfall.config.scenario.Outline;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.config.study.Study;
import dev.flagfall.config.study.Variable;
import dev.flagfall.optimizer.evaluation.Outcome;
import dev.flagfall.optimizer.search.Hypervolume;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.optimizer.search.bayes.Effects;
import dev.flagfall.optimizer.study.Conclusion;
import dev.flagfall.optimizer.study.Descents;
import dev.flagfall.optimizer.study.Evaluation;
import dev.flagfall.optimizer.study.Judge;
import dev.flagfall.optimizer.study.Logbook;
import dev.flagfall.optimizer.study.Searches;
import dev.flagfall.optimizer.study.StudyRun;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers a study's result from its logbook, as it stands. */
final class Findings {
    private final Study study;

    private final Scenario scenario;
    private final Logbook logbook;
    private final int budget;
    private final List<Lever> levers;
    private final @Nullable Conclusion end;
    private final List<Evaluation> evaluations;
    private final int evaluated;
    private final @Nullable Outcome today;

    /** Of the search's own figures. */
    private final Judge judge;

    private final @Nullable RollingFindings rolling;

    Findings(Study study, Scenario scenario, Logbook logbook, int budget) {
        this.study = study;

        this.scenario = scenario;
        this.logbook = logbook;
        this.budget = budget;
        levers = study.variables().stream()
                .map(variable -> Lever.of(variable, false))
                .toList();
        // In this order, a study that runs meanwhile shows no end without its evaluations, and none of them without
        // today.
        end = logbook.conclusion(budget).orElse(null);
        evaluations = logbook.evaluations(budget);
        evaluated = Math.max(evaluations.size(), logbook.evaluated(budget));
        today = logbook.today().orElse(null);
        judge = new Judge(study, today == null ? Outcome.failed("not run yet") : today);
        rolling = study.horizon() == null
                ? null
                : new RollingFindings(study.horizon(), scenario, logbook.decisions(), each -> point(each, judge));
    }

    private List<Evaluation> front() {
        return rolling == null ? judge.front(evaluations) : rolling.chosen();
    }

    StudyResult result(boolean withEffects) {
        List<Evaluation> front = front();
        List<Trial> trials = evaluations.stream().map(judge::trial).toList();
        Judge last = end == null ? judge : new Judge(study, end.today());
        Evaluation recommended = end == null ? null : end.recommended();
        Map<String, PolicyPoint> best = new LinkedHashMap<>();
        List<Evaluation> rivals = rolling == null ? front : List.of();
        (end == null ? judge.best(rivals) : end.best()).forEach((name, winner) -> best.put(name, point(winner, last)));
        Study.SearchPlan plan = study.search();
        return new StudyResult(
                study.name(),
                study.description(),
                logbook.header().scenarioName(),
                scenario.run().seed(),
                StudyRun.freshSeed(scenario.run().seed()),
                scenario.replications(),
                Study.word(plan.method()),
                budget,
                evaluated,
                plan.method().isBayesian() ? Math.min(budget, plan.initial()) : budget,
                end == null ? "partial" : evaluated < budget ? "exhausted" : "finished",
                levers,
                StudyResult.Aim.of(study),
                study.constraints().stream()
                        .map(each -> new StudyResult.Bound(
                                each.kpi(), Study.word(each.side()), last.bound(each), each.bound() == null))
                        .toList(),
                rule(),
                study.recommend() == null ? null : study.recommend().name(),
                evaluations.stream().map(each -> point(each, judge)).toList(),
                front.stream().map(each -> point(each, judge)).toList(),
                today == null
                        ? null
                        : point(null, Outline.values(ScenarioText.yaml(scenario, false)), last.today(), last),
                recommended == null ? null : recommendation(recommended, last),
                end == null
                        ? judge.leader(rivals).map(each -> point(each, judge)).orElse(null)
                        : null,
                end == null ? Map.of() : end.differences(),
                best,
                volume(rolling == null ? trials : List.of()),
                withEffects && hasEffects() && !byGradient() ? effects(trials) : List.of(),
                warnings(front),
                rolling == null
                        ? null
                        : rolling.periods(
                                evaluations.isEmpty()
                                        ? 0
                                        : evaluations
                                                        .get(evaluations.size() - 1)
                                                        .number()
                                                + 1),
                byGradient()
                        ? TradeOff.of(
                                study, evaluations, logbook.details(budget).orElse(null))
                        : null);
    }

    private boolean neverLeftNone() {
        return evaluations.size() > 2 * Descents.of(study).all().size()
                && evaluations.stream()
                        .allMatch(each ->
                                each.policy(study).equals(evaluations.get(0).policy(study)));
    }

    private boolean byGradient() {
        return study.search().method() == Study.Method.GRADIENT;
    }

    List<PolicyPoint> briefFront() {
        List<String> objectives =
                study.objectives().stream().map(Study.Objective::name).toList();
        return front().stream().map(each -> point(each, judge).only(objectives)).toList();
    }

    private PolicyPoint recommendation(Evaluation recommended, Judge by) {
        return rolling == null ? point(recommended, by) : rolling.schedule(recommended.outcome());
    }

    private PolicyPoint point(Evaluation evaluation, Judge by) {
        PolicyPoint point = point(evaluation.number() + 1, evaluation.policy(study), evaluation.outcome(), by);
        return evaluation.step() == null
                ? point
                : point.setting(evaluation.step().values());
    }

    private PolicyPoint point(@Nullable Integer number, Map<String, String> policy, Outcome outcome, Judge by) {
        return PolicyPoint.at(study.variables(), levers, policy)
                .with(outcome)
                .judged(number, by.feasible(outcome), by.error(outcome).orElse(null));
    }

    private String rule() {
        boolean single = study.objectives().size() == 1;
        Study.Objective rule = single ? study.objectives().get(0) : study.recommend();
        if (rule == null && byGradient()) {
            return TradeOff.rule(study);
        } else if (rule == null) {
            return "the most even compromise on the front";
        }
        return (rule.goal() == Study.Goal.MAX ? "the highest " : "the lowest ")
                + rule.name()
                + (single ? "" : " on the front")
                + (rolling == null ? "" : " over each period's look-ahead");
    }

    private StudyResult.Volume volume(List<Trial> trials) {
        if (trials.stream().allMatch(Trial::failed)) {
            return new StudyResult.Volume(Map.of(), Collections.nCopies(trials.size(), 0.0));
        }
        double[] reference = Hypervolume.reference(trials, Searches.reference(study));
        Map<String, Double> named = new LinkedHashMap<>();
        for (int i = 0; i < reference.length; i++) {
            Study.Objective objective = study.objectives().get(i);
            named.put(objective.name(), objective.goal().sign() * reference[i] + 0.0);
        }
        return new StudyResult.Volume(named, DoubleList.of(Hypervolume.byTrial(trials, reference)));
    }

    /** A curve needs a variable that is one axis, and evaluations that were not picked for being the best. */
    private boolean hasEffects() {
        return rolling == null
                && budget <= Study.SearchPlan.MOST_LISTED
                && study.variables().stream().noneMatch(each -> each.isSchedule() || each instanceof Variable.Tied);
    }

    private List<StudyResult.Effect> effects(List<Trial> trials) {
        List<StudyResult.Effect> effects = new ArrayList<>();
        for (Effects.Curve curve : Effects.of(Searches.space(study), trials)) {
            Variable variable = study.variables().get(curve.axis());
            Study.Objective objective = study.objectives().get(curve.objective());
            effects.add(new StudyResult.Effect(
                    variable.key(),
                    objective.name(),
                    curve.levels().stream()
                            .map(level -> Objects.requireNonNull(
                                    levers.get(curve.axis()).at(variable.type(), variable.value(level))))
                            .toList(),
                    curve.means().stream()
                            .map(mean -> objective.goal().sign() * mean)
                            .toList()));
        }
        return effects;
    }

    private List<String> warnings(List<Evaluation> front) {
        List<String> warnings =
                new ArrayList<>(logbook.start().map(Logbook.Start::warnings).orElse(List.of()));
        List<Evaluation> failed = evaluations.stream()
                .filter(each -> judge.error(each.outcome()).isPresent())
                .toList();
        if (!failed.isEmpty()) {
            Evaluation first = failed.get(0);
            warnings.add(failed.size() + (evaluated > evaluations.size() ? " of the listed" : " of the")
                    + " evaluations failed, and are left out. The first was at "
                    + String.join(" ", ScenarioSubject.assignments(Variable.policy(study.variables(), first.levels())))
                    + ": " + judge.error(first.outcome()).orElseThrow());
        }
        long unsettled =
                evaluations.stream().filter(each -> !each.outcome().converged()).count();
        if (unsettled > 0) {
            warnings.add(unsettled + " of the evaluations did not reach equilibrium. Raise scenario."
                    + (byGradient() ? "assignment" : "equilibrium") + ".maxRounds.");
        }
        if (rolling != null) {
            warnings.addAll(rolling.warnings());
        }
        if (end == null) {
            return warnings;
        }
        if (evaluated < budget) {
            warnings.add("The space has only "
                    + evaluated
                            / (rolling == null ? 1 : rolling.horizon().periods().size())
                    + " points, and all were tried.");
        }
        if (front.isEmpty()) {
            warnings.add("Nothing was feasible: no evaluation gave every objective and met every constraint.");
        } else if (end.rejected() > 0) {
            warnings.add(
                    end.rejected()
                            + " of the policies that the rule preferred were passed over, since they were not feasible on fresh seeds.");
        }
        if (byGradient() && study.search().gradient().randomStarts() == 0 && neverLeftNone()) {
            warnings.add("No small subsidy pays at any gamma, but a large one still may. Try search.randomStarts=3.");
        }
        if (end.recommended() != null) {
            end.recommended()
                    .outcome()
                    .warnings()
                    .forEach(warning -> warnings.add("At the recommended policy: " + warning));
        }
        return warnings;
    }
}
