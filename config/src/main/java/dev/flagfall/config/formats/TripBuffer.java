package dev.flagfall.config.formats;

import dev.flagfall.config.city.TripTable;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects trips in any order and sorts them, in at most 32 bytes a trip. */
final class TripBuffer {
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
    private final Column fares = new Column();
    private int size;

    void add(long pickup, int origin, int destination, double rideSeconds, double fare) {
        days.append(size, (int) (pickup / Times.DAY));
        secondsOfDay.append(size, (int) (pickup % Times.DAY));
        origins.append(size, origin);
        destinations.append(size, destination);
        rides.append(size, Float.floatToRawIntBits((float) rideSeconds));
        fares.append(size, Float.floatToRawIntBits((float) fare));
        size++;
    }

    /** Trips with the same pickup stay in the order in which they came. The buffer cannot be used again. */
    TripTable drain() {
        long[] keys = new long[size];
        Arrays.setAll(keys, i -> (((long) days.get(i) * Times.DAY + secondsOfDay.get(i)) << POSITION_BITS) | i);
        days.blocks.clear();
        secondsOfDay.blocks.clear();
        // Arrays.sort may take a second array of the same size.
        LongArrays.radixSort(keys);
        int[] origin = origins.drainInts(keys);
        int[] destination = destinations.drainInts(keys);
        float[] ride = rides.drainFloats(keys);
        float[] fare = fares.drainFloats(keys);
        Arrays.setAll(keys, i -> keys[i] >> POSITION_BITS);
        return new TripTable(keys, origin, destination, ride, fare);
    }
}
