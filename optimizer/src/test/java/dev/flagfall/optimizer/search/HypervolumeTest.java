package dev.flagfall.optimizer.search;

import static dev.flagfall.optimizer.search.Studies.exact;
import static dev.flagfall.optimizer.search.Studies.trial;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HypervolumeTest {
    private static final Point ANY = Studies.point(0);

    private static double inclusionExclusion(List<double[]> points, double[] reference) {
        double sum = 0;
        for (int subset = 1; subset < 1 << points.size(); subset++) {
            double shared = 1;
            for (int j = 0; j < reference.length; j++) {
                double side = Double.MAX_VALUE;
                for (int i = 0; i < points.size(); i++) {
                    if ((subset >> i & 1) == 1) {
                        side = Math.min(side, reference[j] - points.get(i)[j]);
                    }
                }
                shared *= Math.max(0, side);
            }
            sum += Integer.bitCount(subset) % 2 == 1 ? shared : -shared;
        }
        return sum;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void agreesWithInclusionAndExclusion(int objectives) {
        Random random = new Random(objectives);
        double[] reference = random.doubles(objectives, 0.7, 1).toArray();
        for (int round = 0; round < 20; round++) {
            double grain = round % 2 == 0 ? 4 : 1e6; // The coarse one makes ties.
            List<double[]> points = new ArrayList<>();
            for (int i = 0; i < 10; i++) {
                points.add(random.doubles(objectives)
                        .map(value -> Math.floor(value * grain) / grain - 0.1)
                        .toArray());
            }
            double[] byTrial = Hypervolume.byTrial(
                    points.stream().map(point -> trial(ANY, point)).toList(), reference);

            assertThat(Hypervolume.of(points, reference))
                    .isCloseTo(inclusionExclusion(points, reference), within(1e-11));
            for (int i = 0; i < 10; i++) {
                assertThat(byTrial[i])
                        .isCloseTo(inclusionExclusion(points.subList(0, i + 1), reference), within(1e-11));
            }
        }
    }

    @Test
    void failedAndInfeasibleTrialsAddNothing() {
        List<Trial> trials = List.of(
                trial(ANY),
                trial(ANY, 1, 2),
                new Trial(ANY, exact(0, 0), exact(0.1)),
                new Trial(ANY, exact(2, 1), exact(0)));

        assertThat(Hypervolume.byTrial(trials, new double[] {3, 3})).containsExactly(0, 2, 2, 3);
    }

    @Test
    void aMissingReferenceLiesATenthBeyondTheFeasibleFront() {
        List<Trial> trials = List.of(
                trial(ANY, 0, 30, 1),
                trial(ANY, 10, 10, 1),
                trial(ANY, 50, 50, 6),
                trial(ANY),
                new Trial(ANY, exact(-5, 90, 1), exact(1)));

        assertThat(Hypervolume.reference(trials, new double[] {NaN, NaN, NaN})).containsExactly(11, 32, 6.5);
        assertThat(Hypervolume.reference(trials, new double[] {7, NaN, 2})).containsExactly(7, 32, 2);
    }

    @Test
    void aLoneTrialBeatsItsReferenceEvenIfInfeasible() {
        List<Trial> trials = List.of(new Trial(ANY, exact(0, -50), exact(1)));

        assertThat(Hypervolume.reference(trials, new double[] {NaN, NaN})).containsExactly(0.1, -45);
        assertThat(Hypervolume.reference(List.of(trial(ANY)), new double[] {NaN})[0])
                .isNaN();
    }

    @Test
    void theFrontKeepsEqualPointsAndDropsThoseWorseInOneObjectiveOnly() {
        double[][] points = {{2, 3}, {1, 4}, {2, 2}, {5, 5}, {1, 4}, {4, 0}};

        assertThat(Pareto.front(Arrays.asList(points))).containsExactly(1, 2, 4, 5);
    }
}
