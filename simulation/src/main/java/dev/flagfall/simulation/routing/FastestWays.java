package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.RoadNetwork;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The time and length of the fastest way from one node to each other, in a network that need not be connected. */
public final class FastestWays {
    private final long[] millis;
    private final double[] metres;

    /** Of equally fast ways, the shortest. They pass only nodes that are {@code open}. */
    public FastestWays(RoadNetwork network, int origin, IntPredicate open) {
        millis = new long[network.nodes()];
        metres = new double[network.nodes()];
        Arrays.fill(millis, Long.MAX_VALUE);
        millis[origin] = 0;
        Frontier frontier = new Frontier();
        frontier.add(origin, 0);
        while (!frontier.isEmpty()) {
            int node = frontier.take();
            if (frontier.cost() > millis[node] || (node != origin && !open.test(node))) {
                continue;
            }
            for (int link = network.firstOut(node); link < network.firstOut(node + 1); link++) {
                int next = network.to(link);
                long time = millis[node] + network.millis(link);
                double length = metres[node] + network.length(link);
                if (time < millis[next]) {
                    millis[next] = time;
                    metres[next] = length;
                    frontier.add(next, time);
                } else if (time == millis[next]) {
                    metres[next] = Math.min(metres[next], length);
                }
            }
        }
    }

    /** Infinite where there is no way, as are the {@link #metres}. */
    public double seconds(int node) {
        return millis[node] == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : millis[node] / 1000.0;
    }

    public double metres(int node) {
        return millis[node] == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : metres[node];
    }
}
