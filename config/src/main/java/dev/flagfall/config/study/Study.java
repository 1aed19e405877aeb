package dev.flagfall.config.study;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A search for the best values of some scenario keys.
 *
 * @param recommend null picks the policy whose worst objective is least bad
 * @param horizon null for one search over the whole run
 */
public record Study(
        String name,
        String description,
        List<Variable> variables,
        List<Objective> objectives,
        List<Constraint> constraints,
        @Nullable Objective recommend,
        SearchPlan search,
        @Nullable Horizon horizon) {

    /** The evaluations in all. A rolling horizon has the search's in each period. */
    public int budget() {
        return search.evaluations() * (horizon == null ? 1 : horizon.periods().size());
    }

    /**
     * A KPI, or a weighted sum of KPIs under a name of its own.
     *
     * @param sum empty for a KPI
     * @param reference the worst value that is of interest, from which hypervolume is measured
     */
    public record Objective(
            String name,
            Goal goal,
            Map<String, Double> sum,
            @Nullable Double reference) {}

    public enum Goal {
        MIN,
        MAX;

        /** Turns a figure into one that is to be minimized, and back. */
        public int sign() {
            return this == MIN ? 1 : -1;
        }
    }

    /** A null bound is the KPI's value under today's policy. */
    public record Constraint(
            String kpi, Side side, @Nullable Double bound) {}

    public enum Side {
        AT_LEAST,
        AT_MOST
    }

    /**
     * How points are chosen.
     *
     * @param initial the evaluations that fill the space before a Bayesian method begins to aim
     * @param batch the evaluations that a Bayesian method has under way at once
     * @param population the evaluations in each generation of a method that breeds
     * @param start the levels of the first point, or none to leave it to the method
     */
    public record SearchPlan(
            Method method,
            int evaluations,
            int initial,
            int batch,
            Acquisition acquisition,
            int population,
            List<Integer> start,
            Gradient gradient) {
        /** A larger study is kept in brief. */
        public static final int MOST_LISTED = 10_000;
    }

    /**
     * The keys of the {@code gradient} method, which minimizes the first objective plus {@code gamma} times the second.
     *
     * @param tradeOff further weights, each with descents of its own
     * @param step the first stride, or null for the model's
     * @param randomStarts further descents for each weight
     */
    public record Gradient(
            double gamma, List<Double> tradeOff, @Nullable Double step, int randomStarts) {
        public static final Gradient USUAL = new Gradient(0, List.of(), null, 0);

        /** Each once, and {@code gamma} first. */
        public List<Double> gammas() {
            return Stream.concat(Stream.of(gamma), tradeOff.stream()).distinct().toList();
        }
    }

    public enum Method {
        BAYES,
        WARPED,
        GENETIC,
        NSGA2,
        SPSA,
        GRADIENT,
        SOBOL,
        RANDOM;

        public boolean isBayesian() {
            return this == BAYES || this == WARPED;
        }

        boolean breeds() {
            return this == GENETIC || this == NSGA2;
        }

        boolean takesOneObjective() {
            return this == WARPED || this == GENETIC || this == SPSA;
        }
    }

    public enum Acquisition {
        EHVI,
        HVPOI
    }

    /** How users spell one of these constants. */
    public static String word(Enum<?> constant) {
        return Pattern.compile("_(.)")
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
}
