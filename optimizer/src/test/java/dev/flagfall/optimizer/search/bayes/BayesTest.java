package dev.flagfall.optimizer.search.bayes;

import static dev.flagfall.optimizer.search.Studies.cube;
import static dev.flagfall.optimizer.search.Studies.exact;
import static dev.flagfall.optimizer.search.Studies.point;
import static dev.flagfall.optimizer.search.Studies.run;
import static dev.flagfall.optimizer.search.Studies.trial;
import static dev.flagfall.optimizer.search.Studies.unit;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.optimizer.search.Hypervolume;
import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Sampling;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Studies;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.optimizer.search.bayes.Bayes.Acquisition;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BayesTest {
    private static final double[] HARTMANN_DEPTHS = {1, 1.2, 3, 3.2};
    private static final double[][] HARTMANN_WIDTHS = {
        {10, 3, 17, 3.5, 1.7, 8}, {0.05, 10, 17, 0.1, 8, 14}, {3, 3.5, 1.7, 10, 17, 8}, {17, 8, 0.05, 10, 0.1, 14}
    };
    private static final int[][] HARTMANN_CENTERS = {
        {1312, 1696, 5569, 124, 8283, 5886},
        {2329, 4135, 8307, 3736, 1004, 9991},
        {2348, 1451, 3522, 2883, 3047, 6650},
        {4047, 8828, 8732, 5743, 1091, 381}
    };

    private static Search single(Space space, int initial, long seed) {
        return new Bayes(space, new double[] {NaN}, Acquisition.EHVI, initial, 2, seed);
    }

    private static double best(List<Trial> trials) {
        return trials.stream()
                .filter(Trial::feasible)
                .mapToDouble(trial -> trial.means()[0])
                .min()
                .orElseThrow();
    }

    private static double volume(List<Trial> trials, double... reference) {
        return Hypervolume.byTrial(trials, reference)[trials.size() - 1];
    }

    private static Trial branin(Point point) {
        double x = 15 * unit(point)[0] - 5;
        double valley = 15 * unit(point)[1] - 5.1 * x * x / (4 * Math.PI * Math.PI) + 5 * x / Math.PI - 6;
        return trial(point, valley * valley + 10 * (1 - 1 / (8 * Math.PI)) * Math.cos(x) + 10);
    }

    private static Trial hartmann(Point point) {
        double[] x = unit(point);
        double sum = 0;
        for (int i = 0; i < 4; i++) {
            double away = 0;
            for (int j = 0; j < 6; j++) {
                away += HARTMANN_WIDTHS[i][j] * Math.pow(x[j] - HARTMANN_CENTERS[i][j] / 1e4, 2);
            }
            sum -= HARTMANN_DEPTHS[i] * Math.exp(-away);
        }
        return trial(point, sum);
    }

    /** Its front is the unit sphere's positive part. */
    private static Trial dtlz2(Point point, int objectives) {
        double[] x = unit(point);
        double radius = 1
                + Arrays.stream(x, objectives - 1, x.length)
                        .map(value -> (value - 0.5) * (value - 0.5))
                        .sum();
        double[] values = new double[objectives];
        for (int i = 0; i < objectives - 1; i++) {
            values[i] = radius * Math.sin(x[i] * Math.PI / 2);
            radius *= Math.cos(x[i] * Math.PI / 2);
        }
        values[objectives - 1] = radius;
        return trial(point, values);
    }

    @Test
    void findsBraninsMinimum() {
        for (int seed = 1; seed <= 3; seed++) {
            assertThat(best(run(single(cube(2), 8, seed), 40, BayesTest::branin)))
                    .isBetween(0.397887, 0.41);
        }
    }

    /** A search of this length may settle in the second basin, at -3.203. */
    @Test
    void findsHartmannsMinimum() {
        double[] found = IntStream.rangeClosed(1, 3)
                .mapToDouble(seed -> best(run(single(cube(6), 20, seed), 80, BayesTest::hartmann)))
                .sorted()
                .toArray();

        assertThat(found[0]).isBetween(-3.32237, -3.3);
        assertThat(found[2]).isLessThan(-3.1);
    }

    @ParameterizedTest
    @EnumSource
    void nearsTheFrontOfDtlz2AndBeatsTwiceAsManyRandomPoints(Acquisition acquisition) {
        double[] reference = {1.1, 1.1, 1.1};
        double whole = 1.1 * 1.1 * 1.1 - Math.PI / 6;

        double found = volume(
                run(new Bayes(cube(4), reference, acquisition, 10, 2, 1), 60, point -> dtlz2(point, 3)), reference);

        // A finite set leaves steps under the sphere, so it cannot cover the whole.
        assertThat(found / whole).isBetween(0.85, 1.0);
        assertThat(found).isGreaterThan(volume(run(Sampling.random(cube(4), 1), 120, p -> dtlz2(p, 3)), reference));
    }

    @ParameterizedTest
    @EnumSource
    void aReferenceOutOfReachStillLeadsToTheFront(Acquisition acquisition) {
        Search search = new Bayes(cube(3), new double[] {-5, NaN}, acquisition, 8, 1, 1);

        assertThat(volume(run(search, 40, point -> dtlz2(point, 2)), 1.1, 1.1))
                .isGreaterThan(0.88 * (1.21 - Math.PI / 4));
    }

    @Test
    void reachesACornerAndTheBestChoice() {
        Space.Axis real = new Space.Axis(1001, true);
        Space space = new Space(List.of(real, real, real, new Space.Axis(5, false)));
        double[] costs = {1, 2, 1.5, 0, 2};

        List<Trial> trials = run(single(space, 10, 1), 20, point -> {
            double[] x = unit(point);
            return trial(point, x[0] - x[1] + x[2] + costs[point.levels().get(3)]);
        });

        assertThat(trials).map(Trial::point).contains(point(0, 1000, 0, 3));
    }

    @Test
    void findsASmallFeasibleRegionAndItsBestEdge() {
        List<Trial> trials = run(single(cube(2), 6, 1), 30, point -> {
            double[] x = unit(point);
            return new Trial(point, exact(x[0] + x[1]), exact(Math.hypot(x[0] - 0.8, x[1] - 0.7) - 0.06));
        });
        double optimum = 1.5 - 0.06 * Math.sqrt(2);

        assertThat(trials.subList(0, 6)).noneMatch(Trial::feasible);
        assertThat(best(trials)).isBetween(optimum, optimum + 0.01);
    }

    @Test
    void whereNothingIsFeasibleItComesAsCloseAsItCan() {
        List<Trial> trials = run(
                single(cube(2), 6, 1),
                20,
                point -> new Trial(point, exact(-unit(point)[0]), exact(1 + unit(point)[0] + unit(point)[1])));

        assertThat(trials).map(Trial::point).hasSize(20).doesNotHaveDuplicates().contains(point(0, 0));
    }

    @Test
    void learnsToStayOutOfAFailingRegionThatLooksBest() {
        List<Trial> trials = run(single(cube(2), 10, 1), 40, point -> {
            double[] x = unit(point);
            return x[0] < 0.4 ? trial(point) : trial(point, x[0] + Math.pow(x[1] - 0.5, 2));
        });

        // The optimum lies on the edge, which only failures can locate. Blind sampling would fail 12 times in 30.
        assertThat(trials.subList(10, 40))
                .allMatch(trial -> unit(trial.point())[0] > 0.3)
                .filteredOn(Trial::failed)
                .hasSizeLessThan(12);
        assertThat(best(trials)).isLessThan(0.42);
    }

    @Test
    void keepsSamplingWhileEverythingFails() {
        assertThat(run(single(cube(2), 3, 1), 12, point -> trial(point)))
                .isEqualTo(run(Sampling.sobol(cube(2), 1), 12, point -> trial(point)));
    }

    @Test
    void aConstantObjectiveDoesNotDistractFromTheOther() {
        Search search = new Bayes(cube(2), new double[] {NaN, NaN}, Acquisition.EHVI, 8, 1, 1);

        assertThat(best(run(search, 35, point -> trial(point, branin(point).means()[0], 7))))
                .isLessThan(0.45);
    }

    @ParameterizedTest
    @EnumSource
    void stopsWhenASmallSpaceIsUsedUp(Acquisition acquisition) {
        Space space = new Space(List.of(new Space.Axis(5, true), new Space.Axis(1, false), new Space.Axis(3, false)));
        Search search = new Bayes(space, new double[] {NaN, NaN}, acquisition, 1, 3, 1);

        assertThat(run(search, 30, point -> trial(point, point.levels().get(0), 1)))
                .map(Trial::point)
                .hasSize(15)
                .doesNotHaveDuplicates();
    }

    @Test
    void aPointWaitsForAllButTheRestOfItsBatch() {
        Search search = new Bayes(cube(1), new double[] {NaN}, Acquisition.EHVI, 3, 3, 1);

        assertThat(IntStream.range(0, 8).map(search::needs)).containsExactly(0, 0, 0, 3, 3, 3, 4, 5);
    }

    @Test
    void pendingPointsKeepTheNextOneAway() {
        Search search = new Bayes(cube(2), new double[] {1.1, 1.1}, Acquisition.EHVI, 12, 4, 1);
        List<Trial> batch = run(search, 16, point -> dtlz2(point, 2)).subList(12, 16);

        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < i; j++) {
                assertThat(cube(2).squaredDistance(
                                        batch.get(i).point(), batch.get(j).point()))
                        .isGreaterThan(0.05 * 0.05);
            }
        }
    }

    @Test
    void aChoiceDoesNotDependOnEarlierCalls() {
        double[] reference = {NaN, NaN};
        List<Trial> trials = run(new Bayes(cube(3), reference, Acquisition.EHVI, 5, 3, 9), 14, p -> dtlz2(p, 2));
        Search resumed = new Bayes(cube(3), reference, Acquisition.EHVI, 5, 3, 9);

        for (int number = 13; number >= 0; number--) {
            assertThat(Studies.next(resumed, trials, number))
                    .contains(trials.get(number).point());
        }
    }

    @Test
    void stillImprovesOnAThousandTrials() {
        List<Trial> trials = run(Sampling.random(cube(6), 1), 1000, BayesTest::hartmann);
        Point next = single(cube(6), 10, 1).next(trials, List.of()).orElseThrow();

        assertThat(hartmann(next).means()[0]).isLessThan(best(trials));
    }
}
