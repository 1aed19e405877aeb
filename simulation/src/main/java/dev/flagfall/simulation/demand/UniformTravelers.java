package dev.flagfall.simulation.demand;

import dev.flagfall.simulation.RandomStream;
import org.jspecify.annotations.Nullable;

final class UniformTravelers implements Travelers {
    /** A thousand years, which is past any run and far from overflow. */
    private static final double NEVER = 3e13;

    private final double meanGap;
    private final int nodes;
    private final RandomStream random;
    private double time;

    UniformTravelers(double perMinute, int nodes, RandomStream random) {
        this.meanGap = 60_000 / perMinute;
        this.nodes = nodes;
        this.random = random;
    }

    @Override
    public @Nullable Traveler next() {
        time += meanGap * random.exponential();
        int origin = random.below(nodes);
        int destination = (origin + 1 + random.below(nodes - 1)) % nodes;
        return time < NEVER ? new Traveler((long) time, origin, destination) : null;
    }

    @Override
    public int somewhere(RandomStream draws) {
        return draws.below(nodes);
    }
}
