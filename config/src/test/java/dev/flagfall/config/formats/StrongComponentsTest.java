package dev.flagfall.config.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.config.city.RoadNetwork;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StrongComponentsTest {
    @Test
    void agreesWithMutualReachabilityOnRandomGraphs() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int size = 1 + random.nextInt(30);
            RoadNetwork.Builder graph = new RoadNetwork.Builder();
            boolean[][] reaches = new boolean[size][size];
            for (int node = 0; node < size; node++) {
                graph.node("n" + node, 0, 0);
                reaches[node][node] = true;
            }
            for (int links = random.nextInt(3 * size); links > 0; links--) {
                int from = random.nextInt(size);
                int to = random.nextInt(size);
                graph.link(from, to, 1, 1);
                reaches[from][to] = true;
            }
            assertThat(StrongComponents.largest(graph.build()))
                    .as("seed %d", seed)
                    .isEqualTo(plainLargest(reaches));
        }
    }

    @Test
    void followsAVeryLongRing() {
        int size = 300_000;
        RoadNetwork.Builder ring = new RoadNetwork.Builder();
        for (int node = 0; node < size; node++) {
            ring.link(ring.node("n", node, 0), (node + 1) % size, 1, 1);
        }
        assertThat(StrongComponents.largest(ring.build()).cardinality()).isEqualTo(size);
    }

    private static BitSet plainLargest(boolean[][] reaches) {
        for (int via = 0; via < reaches.length; via++) {
            for (boolean[] from : reaches) {
                for (int to = 0; to < reaches.length; to++) {
                    from[to] |= from[via] && reaches[via][to];
                }
            }
        }
        BitSet largest = new BitSet();
        for (int a = 0; a < reaches.length; a++) {
            BitSet mutual = new BitSet();
            for (int b = 0; b < reaches.length; b++) {
                mutual.set(b, reaches[a][b] && reaches[b][a]);
            }
            largest = mutual.cardinality() > largest.cardinality() ? mutual : largest;
        }
        return largest;
    }
}
