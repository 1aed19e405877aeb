package dev.flagfall.optimizer.study;

import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.evaluation.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The descents of a gradient search: one for each weight and start. Evaluation 0, with every knob at 0, is common to
 * all. They take the others in turn, so a larger budget lengthens each and changes nothing that was found.
 */
public record Descents(Study study, List<Descent> all) {

    /**
     * It minimizes the first objective plus {@code gamma} times the second.
     *
     * @param start 0 from no values, and above that from random ones
     */
    public record Descent(double gamma, int start) {}

    public static Descents of(Study study) {
        Study.Gradient plan = study.search().gradient();
        List<Descent> all = new ArrayList<>();
        for (int start = 0; start <= plan.randomStarts(); start++) {
            for (double gamma : plan.gammas()) {
                all.add(new Descent(gamma, start));
            }
        }
        return new Descents(study, all);
    }

    /** The one that an evaluation after the first belongs to. */
    public Descent at(int number) {
        return all.get((number - 1) % all.size());
    }

    /** Of the KPIs in the loss. */
    Map<String, Double> weights(double gamma) {
        Map<String, Double> weights = new LinkedHashMap<>();
        double weight = 1;
        for (Study.Objective objective : study.objectives()) {
            weights.put(objective.name(), weight * objective.goal().sign());
            weight = gamma;
        }
        return weights;
    }

    /** NaN where the outcome lacks an objective. */
    public double loss(double gamma, Outcome outcome) {
        return weights(gamma).entrySet().stream()
                .mapToDouble(
                        each -> each.getValue() * Objects.requireNonNullElse(outcome.mean(each.getKey()), Double.NaN))
                .sum();
    }
}
