package dev.flagfall.simulation;

import dev.flagfall.config.city.RoadNetwork;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Small networks for tests, and distances in them by the plainest method. */
public final class Networks {
    private Networks() {}

    /** One way round, with links of 500 m that take a minute. */
    public static RoadNetwork ring(int nodes) {
        RoadNetwork.Builder ring = new RoadNetwork.Builder();
        for (int node = 0; node < nodes; node++) {
            ring.node("n" + node, node, 0);
            ring.link(node, (node + 1) % nodes, 500, 60);
        }
        return ring.build();
    }

    /** A one-way ring with random shortcuts, parallel links and links of length 0. Lengths are whole meters. */
    public static RoadNetwork tangle(int nodes, Random random) {
        RoadNetwork.Builder tangle = new RoadNetwork.Builder();
        for (int node = 0; node < nodes; node++) {
            tangle.node(Long.toString(Long.MAX_VALUE - 1000L * node), random.nextInt(3000), random.nextInt(3000));
        }
        for (int link = 0; link < 3 * nodes; link++) {
            int from = link % nodes;
            int to = (from + 1 + (link < nodes || random.nextInt(4) == 0 ? 0 : random.nextInt(nodes - 1))) % nodes;
            int metres = random.nextInt(10) == 0 ? 0 : 20 + random.nextInt(900);
            tangle.link(from, to, metres, metres / (4.0 + random.nextInt(12)));
        }
        return tangle.build();
    }

    /** Floyd and Warshall's table of the least cost from each node to each. */
    public static double[][] leastCosts(RoadNetwork network, IntToDoubleFunction costOfLink) {
        int nodes = network.nodes();
        double[][] least = new double[nodes][nodes];
        for (int node = 0; node < nodes; node++) {
            Arrays.fill(least[node], Double.POSITIVE_INFINITY);
            least[node][node] = 0;
        }
        for (int link = 0; link < network.links(); link++) {
            double[] row = least[network.from(link)];
            row[network.to(link)] = Math.min(row[network.to(link)], costOfLink.applyAsDouble(link));
        }
        for (int via = 0; via < nodes; via++) {
            for (double[] row : least) {
                for (int to = 0; to < nodes; to++) {
                    row[to] = Math.min(row[to], row[via] + least[via][to]);
                }
            }
        }
        return least;
    }
}
