package dev.flagfall.simulation.demand;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.simulation.RandomStream;
import org.jspecify.annotations.Nullable;

/** Everyone who sets out in one run, in order of time. */
public interface Travelers {
    /** One who sets out at that millisecond on the run's clock. */
    record Traveler(long time, int origin, int destination) {}

    /** Null once nobody is left. */
    @Nullable
    Traveler next();

    /** A node at which to start a vehicle, likelier where more trips begin. */
    int somewhere(RandomStream random);

    /** A Poisson flow between distinct random nodes. */
    static Travelers uniform(Demand demand, int nodes, RandomStream random) {
        return new UniformTravelers(demand.perMinute() * demand.scale(), nodes, random);
    }

    /** The records from {@code demand.from} on, replayed or resampled. */
    static Travelers recorded(Demand demand, TripTable trips, RandomStream random) {
        long start = demand.from() == null ? trips.pickup(0) : TripTable.secondOf(demand.from());
        return demand.resample() || demand.scale() != 1
                ? new ResampledTravelers(trips, start, demand.scale(), random)
                : new ReplayedTravelers(trips, start);
    }
}
