package dev.flagfall.optimizer.search.bayes;

import static dev.flagfall.optimizer.search.Studies.cube;
import static dev.flagfall.optimizer.search.Studies.point;
import static dev.flagfall.optimizer.search.Studies.run;
import static dev.flagfall.optimizer.search.Studies.trial;
import static dev.flagfall.optimizer.search.Studies.unit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Sampling;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import dev.flagfall.optimizer.search.Trial.Measured;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussianProcessTest {
    private final Random random = new Random(1);

    private static GaussianProcess fit(Space space, List<Trial> trials) {
        return GaussianProcess.fit(space, trials, trial -> trial.objectives().get(0));
    }

    private static Trial noisy(Point point, double mean, double variance) {
        return new Trial(point, List.of(new Measured(mean, variance)), List.of());
    }

    @Test
    void theGradientAgreesWithFiniteDifferences() {
        double[][] places = IntStream.range(0, 25)
                .mapToObj(i -> new double[] {random.nextDouble(), random.nextDouble(), random.nextInt(4)})
                .toArray(double[][]::new);
        places[1] = places[0];
        Likelihood likelihood = new Likelihood(
                places,
                random.doubles(25, -2, 2).toArray(),
                random.doubles(25, 0, 0.1).toArray());
        for (int round = 0; round < 5; round++) {
            double[] logs = random.doubles(5, -2, 1).toArray();
            double[] gradient = new double[5];
            likelihood.cost(logs, gradient);
            for (int i = 0; i < 5; i++) {
                double[] up = logs.clone();
                double[] down = logs.clone();
                up[i] += 1e-5;
                down[i] -= 1e-5;
                double rise = likelihood.cost(up, new double[5]) - likelihood.cost(down, new double[5]);

                assertThat(gradient[i]).isCloseTo(rise / 2e-5, within(1e-6));
            }
        }
    }

    @Test
    void quasiNewtonFindsTheBottomOfRosenbrocksValley() {
        double[] bottom = QuasiNewton.minimize(
                (x, gradient) -> {
                    double off = x[1] - x[0] * x[0];
                    gradient[0] = -400 * off * x[0] - 2 * (1 - x[0]);
                    gradient[1] = 200 * off;
                    return 100 * off * off + (1 - x[0]) * (1 - x[0]);
                },
                new double[] {-1.2, 1});

        assertThat(bottom).containsExactly(new double[] {1, 1}, within(0.05));
    }

    @Test
    void allChoicesAreOneLengthApartInTheMaternKernel() {
        Space space = new Space(List.of(new Space.Axis(9, false)));
        Kernel kernel = new Kernel(new double[] {0, 0, 0});
        for (int level = 1; level < 9; level++) {
            double separation = kernel.separation(Kernel.place(space, point(0)), Kernel.place(space, point(level)));

            assertThat(kernel.covariance(separation)).isCloseTo(0.523994, within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, Double.NaN})
    void seesThroughNoiseAndAnIdleAxisWithHonestIntervals(double variance) {
        GaussianProcess process = fit(
                cube(2),
                run(
                        Sampling.sobol(cube(2), 1),
                        100,
                        point -> noisy(point, Math.sin(9 * unit(point)[0]) + 0.1 * random.nextGaussian(), variance)));
        double squares = 0;
        int covered = 0;
        for (int i = 0; i < 200; i++) {
            double[] place = random.doubles(2).toArray();
            Normal belief = process.at(place);
            double error = belief.mean() - Math.sin(9 * place[0]);
            squares += error * error;
            covered += Math.abs(error) < 1.96 * belief.deviation() ? 1 : 0;

            assertThat(belief.deviation()).isLessThan(0.1);
        }

        assertThat(Math.sqrt(squares / 200)).isLessThan(0.05);
        assertThat(covered).isGreaterThan(170);
    }

    @Test
    void theSamePointTwiceIsWeightedByItsNoise() {
        List<Trial> trials = new ArrayList<>(List.of(noisy(point(500), 5, 0), noisy(point(500), 50, 1e4)));
        for (int level = 0; level <= 1000; level += 100) {
            trials.add(trial(point(level), level / 100.0));
        }

        assertThat(fit(cube(1), trials).mean(new double[] {0.5})).isCloseTo(5, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, -7e9})
    void aConstantIsPredictedEverywhere(double constant) {
        Normal belief = fit(cube(2), run(Sampling.sobol(cube(2), 1), 12, point -> trial(point, constant)))
                .at(new double[] {1, 1});

        assertThat(belief.mean()).isCloseTo(constant, within(1e-5));
        assertThat(belief.deviation()).isPositive().isFinite();
    }

    @Test
    void believingAPlaceKeepsTheMeansAndRemovesTheDoubt() {
        GaussianProcess before =
                fit(cube(1), run(Sampling.sobol(cube(1), 1), 8, point -> trial(point, Math.sin(9 * unit(point)[0]))));
        double[] far = {1.5};
        GaussianProcess after = before.believing(List.of(far));

        assertThat(after.mean(new double[] {1.2})).isCloseTo(before.mean(new double[] {1.2}), within(1e-9));
        assertThat(after.at(far).deviation()).isLessThan(before.at(far).deviation() / 10);
    }
}
