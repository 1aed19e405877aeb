package dev.flagfall.optimizer.replication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Replication;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TallyTest {
    private static Kpi kpi(double value) {
        return Kpi.of("wait", "min", value);
    }

    private static Estimate estimate(double... values) {
        Tally tally = new Tally(false);
        for (int i = values.length - 1; i >= 0; i--) {
            tally.add(i, new Replication(List.of(kpi(values[i])), List.of(), List.of(), Map.of()));
        }
        return tally.summary().kpis().get("wait");
    }

    private static List<Summary.Drift> drifts(double slack, double... changes) {
        Tally tally = new Tally(false);
        for (int i = 0; i < changes.length; i++) {
            Replication.Trend trend = new Replication.Trend(kpi(10), kpi(10 + changes[i]), slack);
            tally.add(i, new Replication(List.of(), List.of(), List.of(trend), Map.of()));
        }
        return tally.summary().drifts();
    }

    @Test
    void theIntervalIsStudents() {
        Estimate estimate = estimate(1, 2, 3, 4, 5);

        assertThat(estimate.mean()).isEqualTo(3);
        // The tabled t for 4 degrees of freedom.
        assertThat(estimate.ci95()).isCloseTo(2.7764 * Math.sqrt(2.5 / 5), within(1e-4));
    }

    @Test
    void whatIsUndefinedIsNull() {
        assertThat(estimate(Double.NaN, Double.POSITIVE_INFINITY)).isEqualTo(new Estimate(null, null, "min"));
        assertThat(estimate(Double.NaN, 7)).isEqualTo(new Estimate(7.0, null, "min"));
    }

    @Test
    void aDriftMustExceedBothItsSlackAndTheNoise() {
        assertThat(drifts(1, 1.5, 2, 2.5)).containsExactly(new Summary.Drift("wait", "min", 10, 12));
        assertThat(drifts(3, 1.5, 2, 2.5)).isEmpty();
        assertThat(drifts(1, -4, 2, 8)).isEmpty();
    }
}
