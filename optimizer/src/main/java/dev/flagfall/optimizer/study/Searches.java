package dev.flagfall.optimizer.study;

import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.search.Sampling;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.bayes.Bayes;
import java.util.Objects;

/** Puts a study into the terms of a search. */
public final class Searches {
    private Searches() {}

    static Search of(Study study, long seed) {
        Study.SearchPlan plan = study.search();
        return switch (plan.method()) {
            case SOBOL -> Sampling.sobol(space(study), seed);
            case RANDOM -> Sampling.random(space(study), seed);
            case BAYES ->
                new Bayes(
                        space(study),
                        reference(study),
                        Bayes.Acquisition.valueOf(plan.acquisition().name()),
                        plan.initial(),
                        plan.batch(),
                        seed);
        };
    }

    public static Space space(Study study) {
        return new Space(study.variables().stream()
                .map(variable -> new Space.Axis(variable.levels(), variable.ordered()))
                .toList());
    }

    /** As losses, with NaN where the study gives none. */
    public static double[] reference(Study study) {
        return study.objectives().stream()
                .mapToDouble(objective ->
                        objective.goal().sign() * Objects.requireNonNullElse(objective.reference(), Double.NaN))
                .toArray();
    }
}
