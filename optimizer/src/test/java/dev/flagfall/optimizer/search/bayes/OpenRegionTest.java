package dev.flagfall.optimizer.search.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flagfall.optimizer.search.Hypervolume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenRegionTest {
    private final Random random = new Random(1);

    /** With ties, dominated points and points beyond the reference. */
    private List<double[]> points(int count, int objectives) {
        return IntStream.range(0, count)
                .mapToObj(i -> random.ints(objectives, 2, 12)
                        .mapToDouble(tenths -> tenths / 10.0)
                        .toArray())
                .toList();
    }

    private static double gain(List<double[]> front, double[] point, double[] reference) {
        List<double[]> more = new ArrayList<>(front);
        more.add(point);
        return Hypervolume.of(more, reference) - Hypervolume.of(front, reference);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6})
    void expectedGainAndChanceAgreeWithMonteCarlo(int objectives) {
        double[] reference = random.doubles(objectives, 1, 1.1).toArray();
        List<double[]> front = points(8, objectives);
        Normal[] beliefs = random.doubles(objectives, 0.3, 0.7)
                .mapToObj(mean -> new Normal(mean, mean / 2))
                .toArray(Normal[]::new);
        SummaryStatistics gains = new SummaryStatistics();
        SummaryStatistics wins = new SummaryStatistics();
        for (int i = 0; i < 10_000; i++) {
            double[] outcome = Arrays.stream(beliefs)
                    .mapToDouble(belief -> belief.mean() + belief.deviation() * random.nextGaussian())
                    .toArray();
            double gain = gain(front, outcome, reference);
            gains.addValue(gain);
            wins.addValue(gain > 1e-13 ? 1 : 0);
        }
        OpenRegion open = new OpenRegion(front, reference);

        assertThat(open.expectedGain(beliefs)).isCloseTo(gains.getMean(), within(gains.getStandardDeviation() / 25));
        assertThat(open.chance(beliefs)).isCloseTo(wins.getMean(), within(wins.getStandardDeviation() / 25));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theMeansGainIsTheDifferenceOfTwoHypervolumes(int objectives) {
        double[] reference = random.doubles(objectives, 1, 1.1).toArray();
        for (int size = 0; size < 60; size++) {
            List<double[]> front = points(size, objectives);
            double[] mean = random.doubles(objectives, 0, 0.7).toArray();
            Normal[] beliefs =
                    Arrays.stream(mean).mapToObj(value -> new Normal(value, 1)).toArray(Normal[]::new);

            assertThat(new OpenRegion(front, reference).gainOfMean(beliefs))
                    .isCloseTo(gain(front, mean, reference), within(1e-12));
        }
    }

    @Test
    void tailsKeepTheirRelativeAccuracy() {
        NormalDistribution library = new NormalDistribution(3, 2);
        Normal normal = new Normal(3, 2);
        for (double bound = -60; bound < 20; bound += 0.137) {
            double chance = library.cumulativeProbability(bound);

            assertThat(normal.chanceBelow(bound)).isCloseTo(chance, withinPercentage(1e-6));
            assertThat(normal.logChanceBelow(bound)).isCloseTo(Math.log(chance), within(1e-8));
            assertThat(normal.expectedGainBelow(bound))
                    .isCloseTo((bound - 3) * chance + 4 * library.density(bound), withinPercentage(1e-4));
        }
        assertThat(normal.logChanceBelow(-1997)).isCloseTo(-500_007.8267, within(1e-3));
    }
}
