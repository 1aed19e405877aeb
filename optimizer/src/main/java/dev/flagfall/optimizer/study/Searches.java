package dev.flagfall.optimizer.study;

import dev.flagfall.config.study.EveryZone;
import dev.flagfall.config.study.Study;
import dev.flagfall.config.study.Variable;
import dev.flagfall.optimizer.search.HeadStart;
import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Sampling;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Spsa;
import dev.flagfall.optimizer.search.bayes.Bayes;
import dev.flagfall.optimizer.search.bayes.WarpedBayes;
import dev.flagfall.optimizer.search.genetic.Evolution;
import dev.flagfall.optimizer.search.genetic.Ranking;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Puts a study into the terms of a search. */
public final class Searches {
    private static final int CITYWIDE_ONE_IN = 3;

    private Searches() {}

    public static Search of(Study study, long seed) {
        return of(study, study.search().start(), seed);
    }

    /** Beginning with those levels, unless there are none. */
    static Search of(Study study, List<Integer> start, long seed) {
        List<Point> starts = new ArrayList<>(start.isEmpty() ? List.of() : List.of(new Point(start)));
        if (study.search().method().isBayesian()) {
            starts.addAll(citywide(study, study.search().initial() / CITYWIDE_ONE_IN, seed));
        }
        return starts.isEmpty() ? method(study, seed) : new HeadStart(starts, method(study, seed));
    }

    /**
     * Points at which all zones agree, if several have the same variable. Among dozens of axes, a point that is spread at
     * random has some zone badly set, and falls short of the best that one setting for the whole city gives.
     */
    private static List<Point> citywide(Study study, int count, long seed) {
        record Family(String key, int place, Space.Axis axis) {}
        List<Family> ofAxes = new ArrayList<>();
        for (Variable variable : study.variables()) {
            Space.Axis axis = new Space.Axis(variable.levels(), variable.ordered());
            for (int place = 0; place < variable.width(); place++) {
                ofAxes.add(new Family(EveryZone.familyOf(variable.key()), place, axis));
            }
        }
        List<Family> families = ofAxes.stream().distinct().toList();
        Search sobol =
                Sampling.sobol(new Space(families.stream().map(Family::axis).toList()), seed);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count && families.size() < ofAxes.size(); i++) {
            sobol.next(List.of(), points).ifPresent(points::add);
        }
        return points.stream()
                .map(point -> new Point(ofAxes.stream()
                        .map(family -> point.levels().get(families.indexOf(family)))
                        .toList()))
                .toList();
    }

    private static Search method(Study study, long seed) {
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
        List<Space.Axis> axes = new ArrayList<>();
        List<Space.Schedule> schedules = new ArrayList<>();
        for (Variable variable : study.variables()) {
            if (variable.searched() instanceof Variable.Schedule schedule) {
                schedules.add(new Space.Schedule(axes.size(), schedule.ramp()));
            }
            axes.addAll(Collections.nCopies(variable.width(), new Space.Axis(variable.levels(), variable.ordered())));
        }
        return new Space(List.copyOf(axes), List.copyOf(schedules));
    }

    /** As losses, with NaN where the study gives none. */
    public static double[] reference(Study study) {
        return study.objectives().stream()
                .mapToDouble(objective ->
                        objective.goal().sign() * Objects.requireNonNullElse(objective.reference(), Double.NaN))
                .toArray();
    }
}
