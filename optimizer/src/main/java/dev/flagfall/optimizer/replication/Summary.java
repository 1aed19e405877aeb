package dev.flagfall.optimizer.replication;

import java.util.List;
import java.util.Map;

/**
 * What a batch of replications says. Maps keep the model's order.
 *
 * @param drifts the figures that change within the measured window
 * @param responses by the key of each of the model's unknowns
 */
public record Summary(
        Map<String, Estimate> kpis,
        Draws draws,
        List<Row> series,
        List<Drift> drifts,
        Map<String, Estimate> responses) {
    public record Row(double second, Map<String, Estimate> values) {}

    public record Drift(String name, String unit, double firstHalf, double secondHalf) {}
}
