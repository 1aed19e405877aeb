package dev.flagfall.config.formats.trips;

import dev.flagfall.config.city.TripTable;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;

/** Collects trips in any order and sorts them, in at most 40 bytes a trip. */
final class TripBuffer {
    static final long LEFT_OUT = Long.MIN_VALUE;

    interface Move {
        /** The new pickup time of the trip that was added at that position, or {@link #LEFT_OUT}. */
        long apply(int position, long pickup);
    }

    /** The other 35 bits of a sort key hold the pickup, to 544 years either side of 1970. */
    private static final int POSITION_BITS = 29;

    private static final int POSITION_MASK = (1 << POSITION_BITS) - 1;

    /** Grows by blocks, since a growing array needs room for two copies of itself. */
    private static final class Column {
        private static final int BLOCK = 1 << 14;

        private final List<int[]> blocks = new ArrayList<>();

        void append(int position, int value) {
            if (position % BLOCK == 0) {
                blocks.add(new int[BLOCK]);
            }
            blocks.get(position / BLOCK)[position % BLOCK] = value;
        }

        int get(int position) {
            return blocks.get(position / BLOCK)[position % BLOCK];
        }

        int[] drainInts(long[] keys) {
            int[] values = new int[keys.length];
            Arrays.setAll(values, i -> get((int) keys[i] & POSITION_MASK));
            blocks.clear();
            return values;
        }

        float[] drainFloats(long[] keys) {
            float[] values = new float[keys.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = Float.intBitsToFloat(get((int) keys[i] & POSITION_MASK));
            }
            blocks.clear();
            return values;
        }
    }

    private final Column days = new Column();
    private final Column secondsOfDay = new Column();
    private final Column origins = new Column();
    private final Column destinations = new Column();
    private final Column rides = new Column();
    private final Column distances = new Column();
    private final Column fares = new Column();
    private int size;

    void add(Trip trip) {
        days.append(size, (int) (trip.pickup() / Times.DAY));
        secondsOfDay.append(size, (int) (trip.pickup() % Times.DAY));
        origins.append(size, trip.origin());
        destinations.append(size, trip.destination());
        rides.append(size, Float.floatToRawIntBits((float) trip.seconds()));
        distances.append(size, Float.floatToRawIntBits((float) trip.metres()));
        fares.append(size, Float.floatToRawIntBits((float) trip.fare()));
        size++;
    }

    /**
     * Trips with the same pickup stay in the order in which they came. The buffer cannot be used again.
     *
     * @param takes is asked about each new pickup time, in order, whether its trip stays
     */
    TripTable drain(Move move, LongPredicate takes) {
        long[] keys = sortedKeys(move, takes);
        int[] origin = origins.drainInts(keys);
        int[] destination = destinations.drainInts(keys);
        float[] ride = rides.drainFloats(keys);
        float[] fare = fares.drainFloats(keys);
        float[] metres = distances.drainFloats(keys);
        Arrays.setAll(keys, i -> keys[i] >> POSITION_BITS);
        return new TripTable(keys, origin, destination, ride, fare, metres);
    }

    private long[] sortedKeys(Move move, LongPredicate takes) {
        long[] keys = new long[size];
        int moved = 0;
        for (int i = 0; i < size; i++) {
            long pickup = move.apply(i, (long) days.get(i) * Times.DAY + secondsOfDay.get(i));
            if (pickup != LEFT_OUT) {
                keys[moved++] = (pickup << POSITION_BITS) | i;
            }
        }
        days.blocks.clear();
        secondsOfDay.blocks.clear();
        // Arrays.sort may take a second array of the same size.
        LongArrays.radixSort(keys, 0, moved);
        int taken = 0;
        for (int i = 0; i < moved; i++) {
            if (takes.test(keys[i] >> POSITION_BITS)) {
                keys[taken++] = keys[i];
            }
        }
        return taken == size ? keys : Arrays.copyOf(keys, taken);
    }
}
