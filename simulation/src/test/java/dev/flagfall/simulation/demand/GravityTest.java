package dev.flagfall.simulation.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.RandomStream;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GravityTest {
    private static final RoadNetwork GRID = RoadNetwork.grid(31, 400, 10);
    private static final int MIDDLE = 15 * 31 + 15;

    private static TripEnds ends(String... keys) {
        return TripEnds.of(Settings.empty().with("test", List.of(keys)).bind().city(), GRID);
    }

    @ParameterizedTest
    @ValueSource(ints = {2000, 5000, 7000})
    void tripsHaveTheMeanLengthThatWasAskedFor(int metres) {
        TripEnds ends = ends("city.tripLength=" + metres + "m", "city.center.origins=2", "city.center.destinations=4");
        RandomStream random = new RandomStream(1);

        DoubleSummaryStatistics lengths = DoubleStream.generate(() -> {
                    int from = ends.origin(random);
                    int to = ends.destination(from, random);
                    return Math.hypot(GRID.x(from) - GRID.x(to), GRID.y(from) - GRID.y(to));
                })
                .limit(50_000)
                .summaryStatistics();

        assertThat(lengths.getAverage()).isCloseTo(metres, withinPercentage(4));
        assertThat(lengths.getMin()).isPositive();
    }

    @Test
    void theMiddleIsAsManyTimesAsBusyAsAskedFor() {
        TripEnds ends = ends("city.center.origins=3", "city.center.destinations=6", "city.center.spread=0.1");
        RandomStream random = new RandomStream(1);
        int[] begin = new int[GRID.nodes()];
        int[] end = new int[GRID.nodes()];

        for (int trip = 0; trip < 1_000_000; trip++) {
            int origin = ends.origin(random);
            begin[origin]++;
            end[ends.destination(origin, random)]++;
        }

        assertThat(begin[MIDDLE] / IntStream.of(begin).limit(31).average().orElseThrow())
                .isCloseTo(3, withinPercentage(6));
        assertThat(end[MIDDLE] / IntStream.of(end).limit(31).average().orElseThrow())
                .isCloseTo(6, withinPercentage(6));
    }
}
