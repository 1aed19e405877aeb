package dev.flagfall.simulation.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.Networks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoningTest {
    private static Collection<List<Integer>> zones(RoadNetwork network, int count, boolean connected) {
        int[] zones = Zoning.split(network, count, connected);
        return IntStream.range(0, network.nodes())
                .boxed()
                .collect(Collectors.groupingBy(node -> zones[node]))
                .values();
    }

    private static boolean isConnected(RoadNetwork network, List<Integer> nodes) {
        List<Integer> reached = new ArrayList<>(nodes.subList(0, 1));
        for (int i = 0; i < reached.size(); i++) {
            network.forEachNeighbor(reached.get(i), next -> {
                if (nodes.contains(next) && !reached.contains(next)) {
                    reached.add(next);
                }
            });
        }
        return reached.size() == nodes.size();
    }

    @ParameterizedTest
    @CsvSource({"1, false", "4, false", "7, false", "100, false", "4, true", "10, true", "100, true"})
    void splitsAGridEvenly(int count, boolean connected) {
        assertThat(zones(RoadNetwork.grid(10, 100, 10), count, connected))
                .hasSize(count)
                .allMatch(nodes -> Math.abs(nodes.size() - 100.0 / count) < 1);
    }

    @Test
    void cutsBendAroundARiver() {
        // Two banks of 60 nodes, with one bridge at the far end.
        RoadNetwork.Builder roads = new RoadNetwork.Builder();
        for (int node = 0; node < 120; node++) {
            roads.node("n" + node, 100 * (node < 60 ? node : 119 - node), node < 60 ? 0 : 50);
            if (node > 0) {
                roads.link(node - 1, node, 100, 10).link(node, node - 1, 100, 10);
            }
        }
        RoadNetwork river = roads.build();

        assertThat(zones(river, 6, false)).anyMatch(nodes -> !isConnected(river, nodes));
        assertThat(zones(river, 6, true)).hasSize(6).allMatch(nodes -> nodes.size() == 20 && isConnected(river, nodes));
    }

    @Test
    void anyNetworkGetsAsManyConnectedZonesAsAsked() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            RoadNetwork tangle = Networks.tangle(2 + random.nextInt(60), random);
            int count = 1 + random.nextInt(tangle.nodes());

            assertThat(zones(tangle, count, true)).hasSize(count).allMatch(nodes -> isConnected(tangle, nodes));
        }
    }
}
