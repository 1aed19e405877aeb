package dev.flagfall.simulation.demand;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.simulation.RandomStream;
import org.jspecify.annotations.Nullable;

/** Each record once. Its pickup time stands for the time of the request. */
final class ReplayedTravelers implements Travelers {
    private final TripTable trips;
    private final long start;
    private int next;

    ReplayedTravelers(TripTable trips, long start, long from) {
        this.trips = trips;
        this.start = start;
        next = trips.firstFrom(start + (from + 999) / 1000);
    }

    @Override
    public @Nullable Traveler next() {
        if (next == trips.size()) {
            return null;
        }
        int trip = next++;
        return new Traveler((trips.pickup(trip) - start) * 1000, trips.origin(trip), trips.destination(trip));
    }

    @Override
    public int somewhere(RandomStream random) {
        return trips.origin(random.below(trips.size()));
    }
}
