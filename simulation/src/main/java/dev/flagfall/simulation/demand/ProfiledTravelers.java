package dev.flagfall.simulation.demand;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.simulation.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Travelers at generated times. Each makes the trip of a record from that hour, on any day. */
final class ProfiledTravelers implements Travelers {
    private static final long HOUR = 3600;
    private static final long DAY = 24 * HOUR;

    private final Travelers times;
    private final TripTable trips;
    private final long startTime;
    private final RandomStream random;

    /** The records of {@code hour}. Where it has none, any will do. */
    private final IntArrayList pool = new IntArrayList();

    private long hour = -1;

    /** @param startTime the milliseconds since midnight at which the run begins */
    ProfiledTravelers(Travelers times, TripTable trips, long startTime, RandomStream random) {
        this.times = times;
        this.trips = trips;
        this.startTime = startTime;
        this.random = random;
    }

    @Override
    public @Nullable Traveler next() {
        Traveler next = times.next();
        if (next == null) {
            return null;
        }
        turnTo((startTime + next.time()) / 1000 % DAY / HOUR);
        int trip = pool.isEmpty() ? random.below(trips.size()) : pool.getInt(random.below(pool.size()));
        return new Traveler(next.time(), trips.origin(trip), trips.destination(trip));
    }

    private void turnTo(long now) {
        if (now == hour) {
            return;
        }
        hour = now;
        pool.clear();
        for (int next = 0; next < trips.size(); ) {
            long midnight = Math.floorDiv(trips.pickup(next), DAY) * DAY;
            int end = trips.firstFrom(midnight + (hour + 1) * HOUR);
            for (int trip = trips.firstFrom(midnight + hour * HOUR); trip < end; trip++) {
                pool.add(trip);
            }
            next = trips.firstFrom(midnight + DAY);
        }
    }

    @Override
    public int somewhere(RandomStream draws) {
        return trips.origin(draws.below(trips.size()));
    }
}
