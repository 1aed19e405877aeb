package dev.flagfall.optimizer.search.bayes;

import static dev.flagfall.optimizer.search.Studies.cube;
import static dev.flagfall.optimizer.search.Studies.exact;
import static dev.flagfall.optimizer.search.Studies.next;
import static dev.flagfall.optimizer.search.Studies.point;
import static dev.flagfall.optimizer.search.Studies.run;
import static dev.flagfall.optimizer.search.Studies.trial;
import static dev.flagfall.optimizer.search.Studies.unit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.optimizer.search.HeadStart;
import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Sampling;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Spsa;
import dev.flagfall.optimizer.search.Trial;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WarpedBayesTest {
    private final Random random = new Random(1);

    @Test
    void theWarpingGradientAgreesWithFiniteDifferences() {
        Space space =
                new Space(List.of(new Space.Axis(11, true), new Space.Axis(1001, true), new Space.Axis(4, false)));
        double[][] places = IntStream.range(0, 25)
                .mapToObj(i -> new double[] {i % 11 / 10.0, random.nextDouble(), random.nextInt(4)})
                .toArray(double[][]::new);
        WarpedLikelihood likelihood = new WarpedLikelihood(
                space,
                places,
                random.doubles(25, -2, 2).toArray(),
                random.doubles(25, 0, 0.1).toArray());
        for (int round = 0; round < 5; round++) {
            double[] logs = random.doubles(11, -1.5, 1).toArray();
            double[] gradient = new double[11];
            likelihood.cost(logs, gradient);
            for (int i = 0; i < 11; i++) {
                double[] up = logs.clone();
                double[] down = logs.clone();
                up[i] += 1e-5;
                down[i] -= 1e-5;
                double rise = likelihood.cost(up, new double[11]) - likelihood.cost(down, new double[11]);

                assertThat(gradient[i]).isCloseTo(rise / 2e-5, within(1e-6));
            }
        }
    }

    @Test
    void warpingPredictsAFigureThatIsSteepAtOneEndBetter() {
        List<Trial> trials = run(Sampling.sobol(cube(1), 1), 20, point -> trial(point, steep(unit(point)[0])));
        GaussianProcess plain =
                GaussianProcess.fit(cube(1), trials, trial -> trial.objectives().get(0));
        GaussianProcess warped = GaussianProcess.fitWarped(
                cube(1), trials, trial -> trial.objectives().get(0));

        assertThat(error(warped)).isLessThan(error(plain) / 2);
    }

    private static double steep(double x) {
        return Math.sin(12 * Math.cbrt(x));
    }

    private static double error(GaussianProcess process) {
        return IntStream.range(5, 100)
                .mapToDouble(i -> Math.abs(process.mean(new double[] {i / 100.0}) - steep(i / 100.0)))
                .sum();
    }

    /** A lopsided bowl whose bottom is 0, with another place and weight on each axis. It averages about 3. */
    private static double bowl(Point point) {
        double[] x = unit(point);
        return IntStream.range(0, x.length)
                .mapToDouble(i -> (1 + i % 4) / 2.5 * Math.pow(Math.sqrt(x[i]) - (0.35 + 0.1 * (i % 7)), 2))
                .sum();
    }

    private double found(Search search) {
        List<Trial> trials = run(search, 300, point -> trial(point, bowl(point) + 0.1 * random.nextGaussian()));
        return bowl(search.ranked(trials).get(0).point());
    }

    @Test
    void itBeatsSobolSamplingOnFortyNoisyVariables() {
        double sobol = found(Sampling.sobol(cube(40), 1));

        assertThat(found(new WarpedBayes(cube(40), 90, 8, 1))).isLessThan(sobol / 2);
        assertThat(found(new Spsa(cube(40), 1))).isLessThan(sobol / 2);
    }

    @Test
    void itKeepsToAConstraintAvoidsFailuresAndResumes() {
        Search search = new HeadStart(List.of(point(500, 500)), new WarpedBayes(cube(2), 10, 4, 1));
        List<Trial> trials = run(search, 38, point -> {
            double[] x = unit(point);
            return x[0] > 0.8
                    ? trial(point)
                    : new Trial(point, exact(x[0] * x[0] + x[1] * x[1]), exact(0.6 - x[0] - x[1]));
        });

        assertThat(trials.get(0).point()).isEqualTo(point(500, 500));
        assertThat(search.ranked(trials).get(0).means()[0]).isBetween(0.179, 0.19);
        // Sampling would fail in a fifth of these. A probe of the region's edge may, but never a whole batch.
        assertThat(trials.subList(10, 38).stream().filter(Trial::failed).count())
                .isLessThan(3);
        assertThat(next(new WarpedBayes(cube(2), 10, 4, 1), trials, 37))
                .contains(trials.get(37).point());
    }

    @Test
    void aSmallSpaceWithAConstantObjectiveIsUsedUp() {
        Space space = new Space(List.of(new Space.Axis(4, true), new Space.Axis(3, false)));
        for (Search search : List.of(new WarpedBayes(space, 3, 4, 1), new Spsa(space, 1))) {
            assertThat(run(search, 50, point -> trial(point, 1)).stream().map(Trial::point))
                    .hasSize(12)
                    .doesNotHaveDuplicates();
        }
    }
}
