package dev.flagfall.simulation.demand;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.Scenario;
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

    /** Those who set out at or after that millisecond: generated, or else replayed, resampled or drawn from records. */
    static Travelers of(Scenario scenario, TripEnds ends, @Nullable TripTable trips, RandomStream random, long from) {
        if (trips == null) {
            Travelers steady = new UniformTravelers(scenario, ends, random, from);
            return scenario.demand().peak().perMinute() * scenario.demand().scale() > 0
                    ? new Rush(scenario, steady, ends, random, from)
                    : steady;
        }
        Demand demand = scenario.demand();
        if (!demand.replays()) {
            Travelers times = new UniformTravelers(scenario, ends, random, from);
            return new ProfiledTravelers(
                    times, trips, scenario.run().startTime().toMillis(), random);
        }
        long start = demand.from() == null ? trips.pickup(0) : TripTable.secondOf(demand.from());
        return demand.resample() || demand.scale() != 1
                ? new ResampledTravelers(trips, start, demand.scale(), random, from)
                : new ReplayedTravelers(trips, start, from);
    }
}
