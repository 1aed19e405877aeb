package dev.flagfall.config.city;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;

/** Recorded trips between nodes of a network, in order of pickup time. */
public final class TripTable {
    private final long[] pickup;
    private final int[] origin;
    private final int[] destination;
    private final float[] rideSeconds;
    private final float[] fare;
    private final float[] metres;

    /** For records without distances. */
    public TripTable(long[] pickup, int[] origin, int[] destination, float[] rideSeconds, float[] fare) {
        this(pickup, origin, destination, rideSeconds, fare, new float[pickup.length]);
        Arrays.fill(metres, Float.NaN);
    }

    /** Takes over the arrays, which must be sorted by pickup. */
    public TripTable(
            long[] pickup, int[] origin, int[] destination, float[] rideSeconds, float[] fare, float[] metres) {
        this.metres = metres;
        this.pickup = pickup;
        this.origin = origin;
        this.destination = destination;
        this.rideSeconds = rideSeconds;
        this.fare = fare;
    }

    /** A wall-clock time on the scale of {@link #pickup}. */
    public static long secondOf(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC);
    }

    public static LocalDateTime timeOf(long second) {
        return LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC);
    }

    public int size() {
        return pickup.length;
    }

    /** Seconds since 1970 on the records' own wall clock, with no time zone. */
    public long pickup(int trip) {
        return pickup[trip];
    }

    public int origin(int trip) {
        return origin[trip];
    }

    public int destination(int trip) {
        return destination[trip];
    }

    /** NaN where the record has no believable duration. */
    public double rideSeconds(int trip) {
        return rideSeconds[trip];
    }

    /** The recorded distance. NaN where the record has no believable one. */
    public double meters(int trip) {
        return metres[trip];
    }

    /** NaN where the record has no believable fare. */
    public double fare(int trip) {
        return fare[trip];
    }

    /** The ends of those trips at other times, which must be in order. A trip may come more than once. */
    public TripTable select(int[] trips, long[] pickups) {
        int[] origins = Arrays.stream(trips).map(this::origin).toArray();
        int[] destinations = Arrays.stream(trips).map(this::destination).toArray();
        float[] unknown = new float[trips.length];
        Arrays.fill(unknown, Float.NaN);
        return new TripTable(pickups, origins, destinations, unknown, unknown);
    }

    /** The first trip picked up at or after {@code second}, or {@link #size} if there is none. */
    public int firstFrom(long second) {
        int low = 0;
        int high = pickup.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pickup[middle] < second) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
