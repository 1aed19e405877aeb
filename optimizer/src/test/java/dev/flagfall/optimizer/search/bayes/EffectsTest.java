package dev.flagfall.optimizer.search.bayes;

import static dev.flagfall.optimizer.search.Studies.run;
import static dev.flagfall.optimizer.search.Studies.trial;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Sampling;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EffectsTest {
    private static final Space SPACE =
            new Space(List.of(new Space.Axis(1001, true), new Space.Axis(11, true), new Space.Axis(3, false)));
    private static final double[] BONUS = {0, 3, 0};

    private static Trial formula(Point point) {
        double x = point.levels().get(0) / 1000.0;
        double y = point.levels().get(1) / 10.0;
        return trial(point, 4 * x * x * y + BONUS[point.levels().get(2)], -y);
    }

    @ParameterizedTest
    @ValueSource(ints = {80, 1000})
    void curvesAreTheFormulaAveragedOverTheOtherAxes(int trials) {
        List<IntToDoubleFunction> expected = List.of(
                level -> 2e-6 * level * level + 1,
                level -> -0.5,
                level -> 0.4 * level / 3 + 1,
                level -> -0.1 * level,
                level -> 2.0 / 3 + BONUS[level],
                level -> -0.5);

        List<Effects.Curve> curves = Effects.of(SPACE, run(Sampling.random(SPACE, 1), trials, EffectsTest::formula));

        assertThat(curves).map(curve -> curve.levels().size()).containsExactly(21, 21, 11, 11, 3, 3);
        assertThat(curves.get(0).levels()).startsWith(0, 50).endsWith(1000);
        for (Effects.Curve curve : curves) {
            assertThat(curve.means().stream().mapToDouble(mean -> mean).toArray())
                    .containsExactly(
                            curve.levels().stream()
                                    .mapToDouble(expected.get(2 * curve.axis() + curve.objective())::applyAsDouble)
                                    .toArray(),
                            within(0.05));
        }
    }

    @Test
    void tooFewSuccessesGiveNoCurves() {
        List<Trial> trials = run(Sampling.random(SPACE, 1), 4, EffectsTest::formula);
        trials.addAll(run(Sampling.random(SPACE, 2), 9, point -> trial(point)));

        assertThat(Effects.of(SPACE, trials)).isEmpty();
    }
}
