package dev.flagfall.api.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.evaluation.Outcome;
import dev.flagfall.optimizer.study.Descents;
import dev.flagfall.optimizer.study.Evaluation;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a gradient search for subsidies adds to a study's result.
 *
 * @param gamma the weight that picks the recommendation
 * @param points by rising weight
 * @param details the {@link AssignmentDetails} of the recommendation, once there is one
 */
public record TradeOff(
        double gamma,
        List<Point> points,
        List<Descent> descents,
        @Nullable JsonNode details) {

    /**
     * The best of all evaluations under one weight.
     *
     * @param timeSaved against no subsidy
     */
    public record Point(double gamma, int number, double objective, double timeSaved, double subsidy, long links) {}

    /**
     * The course of one descent.
     *
     * @param start 0 from no subsidy, and above that from random ones
     * @param objective after each of its steps
     */
    public record Descent(double gamma, int start, List<Double> objective) {}

    /** Of evaluations that are in order, and may be none. */
    public static TradeOff of(Study study, List<Evaluation> evaluations, @Nullable JsonNode details) {
        Descents plan = Descents.of(study);
        List<Point> points = new ArrayList<>();
        for (double gamma : study.search().gradient().gammas().stream().sorted().toList()) {
            evaluations.stream()
                    .min(Comparator.comparingDouble((Evaluation each) -> plan.loss(gamma, each.outcome()))
                            .thenComparingDouble(each -> figure(each.outcome(), "subsidy")))
                    .map(best -> point(gamma, best, plan, evaluations.get(0).outcome()))
                    .ifPresent(points::add);
        }
        List<Descent> descents = plan.all().stream()
                .map(descent -> new Descent(
                        descent.gamma(),
                        descent.start(),
                        evaluations.stream()
                                .filter(each -> each.number() > 0
                                        && plan.at(each.number()).equals(descent))
                                .map(each -> plan.loss(descent.gamma(), each.outcome()))
                                .toList()))
                .toList();
        return new TradeOff(study.search().gradient().gamma(), points, descents, details);
    }

    private static Point point(double gamma, Evaluation best, Descents plan, Outcome none) {
        Outcome outcome = best.outcome();
        return new Point(
                gamma,
                best.number() + 1,
                plan.loss(gamma, outcome),
                figure(none, "totalTravelTime") - figure(outcome, "totalTravelTime"),
                figure(outcome, "subsidy"),
                Objects.requireNonNull(best.step()).values().values().stream()
                        .filter(value -> value > 0)
                        .count());
    }

    private static double figure(Outcome outcome, String kpi) {
        return Objects.requireNonNull(outcome.mean(kpi));
    }

    /** Who gains what under the recommendation, and the trade-off. */
    void print(StudyResult result, PolicyPoint today, PolicyPoint recommended, PrintWriter out) {
        TextTable gains = new TextTable("llrrrl");
        gains.add("", "", "today", "recommended", "change", "");
        for (List<String> row : List.of(
                List.of("City", "totalTravelTime"),
                List.of("", "subsidy"),
                List.of("Platform", "platformCost"),
                List.of("", "platformProfit"),
                List.of("Riders", "riderCost"),
                List.of("", "riderCompensation"),
                List.of("Drivers", "driverTime"))) {
            List<String> cells = Paired.of(row.get(1), today.kpis(), recommended.kpis(), result.differences())
                    .cells("", "");
            gains.add(row.get(0), cells.get(0), cells.get(1), cells.get(2), cells.get(3), cells.get(5));
        }
        gains.print(out);
        out.println();
        TextTable table = new TextTable("lrrrr");
        table.add("gamma", "objective", "minutes saved", "subsidy", "links");
        for (Point point : points) {
            table.add(
                    Figures.plain(point.gamma()),
                    amount(point.objective(), point.objective()),
                    amount(point.timeSaved(), points.get(0).timeSaved()),
                    amount(point.subsidy(), points.get(0).subsidy()),
                    Long.toString(point.links()));
        }
        table.print(out);
        out.println();
        out.println("--json has every evaluation, and with --out, recommended.yaml has each link's subsidy.");
    }

    /** For a study of two objectives. */
    public static String rule(Study study) {
        List<String> terms = study.objectives().stream()
                .map(each -> (each.goal() == Study.Goal.MAX ? "-" : "") + each.name())
                .toList();
        return "the lowest " + terms.get(0) + " + "
                + Figures.plain(study.search().gradient().gamma()) + " * " + terms.get(1);
    }

    private static String amount(double value, double beside) {
        return Figures.number(value, beside, "");
    }

    OutputFolder.Content csv() {
        return file -> {
            try (Rows rows = Rows.csv(file, List.of("gamma", "number", "objective", "timeSaved", "subsidy", "links"))) {
                points.forEach(point -> rows.add(List.of(
                        point.gamma(),
                        point.number(),
                        point.objective(),
                        point.timeSaved(),
                        point.subsidy(),
                        point.links())));
            }
        };
    }
}
