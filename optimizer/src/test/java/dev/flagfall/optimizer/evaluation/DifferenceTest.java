package dev.flagfall.optimizer.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.optimizer.replication.Draws;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static Evaluator.Measurement measured(double... values) {
        Draws draws = new Draws(Map.of("f", DoubleList.of(values)));
        return new Evaluator.Measurement(
                new Outcome(draws.estimates(name -> "min"), values.length, Map.of(), true, List.of(), null), draws);
    }

    /** Student's sleep data, whose paired interval is 0.70 to 2.46. Unpaired, it would include zero. */
    @Test
    void pairingGivesThePublishedInterval() {
        Difference gain = Difference.between(
                        measured(0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2, Double.NaN),
                        measured(1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4, 9))
                .get("f");

        assertThat(gain.mean() - gain.ci95()).isCloseTo(0.7001, within(1e-4));
        assertThat(gain.mean() + gain.ci95()).isCloseTo(2.4599, within(1e-4));
        assertThat(gain.distinguishable()).isTrue();
    }

    /** Over 4,000 comparisons, the standard error of the coverage is 0.0035. */
    @Test
    void intervalsCoverTheTruthNineteenTimesInTwenty() {
        Random random = new Random(1);
        int covered = 0;
        for (int trial = 0; trial < 4000; trial++) {
            double[] before = DoubleStream.generate(() -> 100 * random.nextGaussian())
                    .limit(5)
                    .toArray();
            double[] after = DoubleStream.of(before)
                    .map(common -> common + 2 + random.nextGaussian())
                    .toArray();
            Difference change =
                    Difference.between(measured(before), measured(after)).get("f");
            covered += Math.abs(change.mean() - 2) <= change.ci95() ? 1 : 0;
        }
        assertThat(covered / 4000.0).isCloseTo(0.95, within(0.011));
    }

    @Test
    void neitherOneReplicationNorEqualRunsAreDistinguishable() {
        assertThat(Difference.between(measured(1), measured(9)).get("f"))
                .isEqualTo(new Difference(8.0, null, "min", false));
        assertThat(Difference.between(measured(1, 5), measured(1, 5)).get("f"))
                .isEqualTo(new Difference(0.0, 0.0, "min", false));
    }
}
