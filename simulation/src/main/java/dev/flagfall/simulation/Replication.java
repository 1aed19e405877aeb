package dev.flagfall.simulation;

import java.util.List;
import java.util.Map;

/**
 * The result of one run. Every replication of a model has the same names in the same order.
 *
 * @param responses for each unknown of the model, what people would choose after this run
 */
public record Replication(List<Kpi> kpis, List<Row> series, List<Trend> trends, Map<String, Double> responses) {

    /** The figures of the interval that ends at that simulated second. */
    public record Row(double second, List<Kpi> values) {}

    /**
     * A figure in each half of the measured window.
     *
     * @param slack the change that is too small to call a drift
     */
    public record Trend(Kpi first, Kpi second, double slack) {}
}
