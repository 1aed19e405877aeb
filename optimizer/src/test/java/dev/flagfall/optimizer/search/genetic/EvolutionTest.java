package dev.flagfall.optimizer.search.genetic;

import static dev.flagfall.optimizer.search.Studies.cube;
import static dev.flagfall.optimizer.search.Studies.exact;
import static dev.flagfall.optimizer.search.Studies.point;
import static dev.flagfall.optimizer.search.Studies.run;
import static dev.flagfall.optimizer.search.Studies.trial;
import static dev.flagfall.optimizer.search.Studies.unit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.optimizer.search.Hypervolume;
import dev.flagfall.optimizer.search.Pareto;
import dev.flagfall.optimizer.search.Point;
import dev.flagfall.optimizer.search.Search;
import dev.flagfall.optimizer.search.Space;
import dev.flagfall.optimizer.search.Trial;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EvolutionTest {

    @Test
    void frontsAreThoseFoundByPeelingOneAfterAnother() {
        Random random = new Random(1);
        List<double[]> points = Stream.generate(
                        () -> random.ints(3, 0, 6).asDoubleStream().toArray())
                .limit(80)
                .toList();
        List<double[]> left = new ArrayList<>(points);
        for (List<Integer> front : Pareto.fronts(points)) {
            List<double[]> peeled = Pareto.front(left).stream().map(left::get).toList();

            assertThat(front.stream().map(points::get)).containsExactlyInAnyOrderElementsOf(peeled);
            left.removeAll(peeled);
        }
        assertThat(left).isEmpty();
    }

    @Test
    void theRankingGoesByFrontThenRoomThenViolation() {
        List<Trial> best = List.of(
                trial(point(0), 0, 10),
                trial(point(1), 10, 0),
                trial(point(2), 2, 7),
                trial(point(3), 1, 9),
                trial(point(4), 3, 8),
                new Trial(point(5), exact(0, 0), exact(1, -9)),
                new Trial(point(6), exact(0, 0), exact(1, 1)),
                trial(point(7)));

        assertThat(Ranking.FRONTS.sorted(
                        Stream.of(7, 3, 6, 0, 4, 5, 2, 1).map(best::get).toList()))
                .isEqualTo(best);
    }

    /** The front of ZDT1 is f2 = 1 - √f1, which leaves two thirds of the unit square dominated. */
    @Test
    void nsga2FindsTheFrontOfZdt1() {
        List<Trial> trials = run(new Evolution(cube(10), Ranking.FRONTS, 40, 1), 4000, point -> {
            double[] x = unit(point);
            double g = 1 + Arrays.stream(x, 1, 10).sum();
            return trial(point, x[0], g * (1 - Math.sqrt(x[0] / g)));
        });

        assertThat(Hypervolume.of(trials.stream().map(Trial::means).toList(), new double[] {1, 1}))
                .isBetween(0.65, 2.0 / 3);
    }

    /** The least sum of squares of five numbers that add up to 2 is 5 × 0.4². */
    @Test
    void theGeneticAlgorithmFindsAnOptimumOnAConstraint() {
        Search search = new Evolution(cube(5), Ranking.FITNESS, 40, 1);
        List<Trial> trials = run(search, 3000, EvolutionTest::constrained);

        assertThat(search.ranked(trials).get(0).means()[0]).isBetween(0.799, 0.83);
        assertThat(trials.stream().map(Trial::point)).doesNotHaveDuplicates();
    }

    private static Trial constrained(Point point) {
        double[] x = unit(point);
        return new Trial(
                point,
                exact(Arrays.stream(x).map(v -> v * v).sum()),
                exact(2 - Arrays.stream(x).sum()));
    }

    @Test
    void aSmallSpaceIsUsedUp() {
        Space space = new Space(List.of(new Space.Axis(7, true), new Space.Axis(3, false), new Space.Axis(1, false)));
        List<Trial> trials = run(new Evolution(space, Ranking.FITNESS, 4, 1), 100, point -> trial(point, 1));

        assertThat(trials.stream().map(Trial::point)).hasSize(21).doesNotHaveDuplicates();
    }

    @Test
    void aResumedSearchChoosesTheSameAndLooksAtNoOldTrialTwice() {
        List<Trial> trials = run(new Evolution(cube(5), Ranking.FITNESS, 10, 1), 302, EvolutionTest::constrained);
        AtomicInteger looks = new AtomicInteger();
        List<Trial> watched = new AbstractList<>() {
            @Override
            public Trial get(int index) {
                looks.incrementAndGet();
                return trials.get(index);
            }

            @Override
            public int size() {
                return 300;
            }
        };
        Search resumed = new Evolution(cube(5), Ranking.FITNESS, 10, 1);

        assertThat(resumed.next(watched, List.of())).contains(trials.get(300).point());
        looks.set(0);
        assertThat(resumed.next(watched, List.of(trials.get(300).point())))
                .contains(trials.get(301).point());
        assertThat(looks).hasValue(0);
        assertThat(resumed.next(trials.subList(0, 20), List.of()))
                .contains(trials.get(20).point());
    }
}
