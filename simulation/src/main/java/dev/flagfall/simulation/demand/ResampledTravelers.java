package dev.flagfall.simulation.demand;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.simulation.RandomStream;
import org.jspecify.annotations.Nullable;

/** In each minute, a Poisson flow at a multiple of that minute's recorded rate, drawn from that minute's records. */
final class ResampledTravelers implements Travelers {
    private final TripTable trips;
    private final long start;
    private final double scale;
    private final RandomStream random;

    /** The current minute's records are those from {@code first} up to {@code end}. */
    private int first;

    private int end;
    private long minute;

    /** How much of the minute has passed. */
    private double fraction;

    ResampledTravelers(TripTable trips, long start, double scale, RandomStream random, long from) {
        this.trips = trips;
        this.start = start;
        this.scale = scale;
        this.random = random;
        minute = from / 60_000;
        fraction = from % 60_000 / 60_000.0;
        first = trips.firstFrom(start + 60 * minute);
        end = trips.firstFrom(start + 60 * (minute + 1));
    }

    @Override
    public @Nullable Traveler next() {
        while (!drawWithinMinute()) {
            if (end == trips.size()) {
                return null;
            }
            first = end;
            minute = (trips.pickup(first) - start) / 60;
            end = trips.firstFrom(start + 60 * (minute + 1));
            fraction = 0;
        }
        int trip = first + random.below(end - first);
        return new Traveler((long) ((minute + fraction) * 60_000), trips.origin(trip), trips.destination(trip));
    }

    private boolean drawWithinMinute() {
        fraction += random.exponential() / (scale * (end - first));
        return fraction < 1;
    }

    @Override
    public int somewhere(RandomStream draws) {
        return trips.origin(draws.below(trips.size()));
    }
}
