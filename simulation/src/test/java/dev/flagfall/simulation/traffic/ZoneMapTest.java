package dev.flagfall.simulation.traffic;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.config.city.RoadNetwork;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoneMapTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "4, 4", "7, 7", "1000, 100"})
    void splitsTheNodesEvenly(int wanted, int zones) {
        ZoneMap map = new ZoneMap(RoadNetwork.grid(10, 100, 10), wanted);

        assertThat(IntStream.range(0, 100)
                        .boxed()
                        .collect(groupingBy(map::ofNode, counting()))
                        .values())
                .hasSize(zones)
                .allMatch(nodes -> Math.abs(nodes - 100.0 / zones) < 1);
    }
}
