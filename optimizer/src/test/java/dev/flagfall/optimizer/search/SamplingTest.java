package dev.flagfall.optimizer.search;

import static dev.flagfall.optimizer.search.Studies.cube;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiFunction;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplingTest {
    static List<BiFunction<Space, Long, Search>> methods() {
        return List.of(Sampling::sobol, Sampling::random);
    }

    private static List<Point> points(Search search, int budget) {
        return Studies.run(search, budget, point -> Studies.trial(point, 0)).stream()
                .map(Trial::point)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void triesEachPointOfASmallSpaceOnceAndStops(BiFunction<Space, Long, Search> method) {
        Space space = new Space(List.of(new Space.Axis(31, true), new Space.Axis(1, true), new Space.Axis(7, false)));

        assertThat(points(method.apply(space, 1L), 300))
                .hasSize(31 * 7)
                .doesNotHaveDuplicates()
                .allMatch(point -> point.levels().get(0) < 31
                        && point.levels().get(1) == 0
                        && point.levels().get(2) < 7);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theSeedAndTheNumberDecideAPoint(BiFunction<Space, Long, Search> method) {
        List<Point> points = points(method.apply(cube(200), 1L), 20);

        assertThat(method.apply(cube(200), 1L).next(List.of(), points.subList(0, 19)))
                .contains(points.get(19));
        assertThat(points(method.apply(cube(200), 2L), 20)).doesNotContainAnyElementsOf(points);
    }

    @Test
    void sobolPutsOnePointInEachSquareOfAChessboard() {
        Space space = new Space(List.of(new Space.Axis(1024, true), new Space.Axis(1024, true)));

        assertThat(points(Sampling.sobol(space, 5), 64))
                .map(point -> point.levels().stream().map(level -> level / 128).toList())
                .hasSize(64)
                .doesNotHaveDuplicates();
    }

    @Test
    void randomPointsAreUniformAndTheirAxesIndependent() {
        long[] counts = new long[4];
        for (Point point : points(Sampling.random(cube(2), 3), 1000)) {
            counts[point.levels().get(0) / 501 * 2 + point.levels().get(1) / 501]++;
        }

        assertThat(new ChiSquareTest().chiSquareTest(new double[] {1, 1, 1, 1}, counts))
                .isGreaterThan(0.001);
    }
}
