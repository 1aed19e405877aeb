package dev.flagfall.optimizer.study;

import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.search.Sampling;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Spsa;
import dev.flagfall.optimizer.search.bayes.Bayes;
import dev.flagfall.optimizer.search.bayes.WarpedBayes;
import dev.flagfall.optimizer.search.genetic.Evolution;
import dev.flagfall.optimizer.search.genetic.Ranking;
import java.util.Objects;

/** Puts a study into the terms of a search. */
public final class Searches {
    private Searches() {}

    public static Search of(Study study, long seed) {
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
            case WARPED -> new WarpedBayes(space(study), plan.initial(), plan.batch(), seed);
            case GENETIC -> new Evolution(space(study), Ranking.FITNESS, plan.population(), seed);
            case NSGA2 -> new Evolution(space(study), Ranking.FRONTS, plan.population(), seed);
            case GRADIENT -> throw new IllegalArgumentException("a gradient search has no space of levels");
            case SPSA -> new Spsa(space(study), seed);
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
