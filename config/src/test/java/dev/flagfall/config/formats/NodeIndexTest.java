package dev.flagfall.config.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flagfall.config.city.RoadNetwork;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NodeIndexTest {
    /** Whole coordinates make ties, and nodes exactly on the radius, common. */
    @Test
    void agreesWithTryingEveryNode() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            RoadNetwork.Builder builder = new RoadNetwork.Builder();
            for (int nodes = 1 + random.nextInt(300); nodes > 0; nodes--) {
                builder.node("n", random.nextInt(40), random.nextInt(40));
            }
            RoadNetwork network = builder.build();
            NodeIndex index = new NodeIndex(network);
            for (int query = 0; query < 200; query++) {
                int x = random.nextInt(60) - 10;
                int y = random.nextInt(60) - 10;
                int radius = random.nextInt(15);
                assertThat(index.nearest(x, y, radius)).isEqualTo(bruteForce(network, x, y, radius));
            }
        }
    }

    private static int bruteForce(RoadNetwork network, int x, int y, int radius) {
        int best = NodeIndex.NONE;
        double shortest = Double.MAX_VALUE;
        for (int node = 0; node < network.nodes(); node++) {
            double distance = Math.sqrt(Math.pow(network.x(node) - x, 2) + Math.pow(network.y(node) - y, 2));
            if (distance <= radius && distance < shortest) {
                best = node;
                shortest = distance;
            }
        }
        return best;
    }
}
