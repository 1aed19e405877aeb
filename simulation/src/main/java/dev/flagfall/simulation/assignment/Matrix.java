package dev.flagfall.simulation.assignment;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;

/** Trips by pair of nodes, each pair packed in one {@code long}. */
final class Matrix {
    private final Long2IntOpenHashMap places = new Long2IntOpenHashMap();
    private final LongArrayList pairs = new LongArrayList();
    private final DoubleArrayList counts = new DoubleArrayList();

    Matrix() {
        places.defaultReturnValue(-1);
    }

    static long pair(int origin, int destination) {
        return (long) origin << Integer.SIZE | destination;
    }

    static int origin(long pair) {
        return (int) (pair >>> Integer.SIZE);
    }

    static int destination(long pair) {
        return (int) pair;
    }

    void add(long pair, double trips) {
        if (trips > 0) {
            int place = places.putIfAbsent(pair, pairs.size());
            if (place < 0) {
                pairs.add(pair);
                counts.add(trips);
            } else {
                counts.set(place, counts.getDouble(place) + trips);
            }
        }
    }

    double get(long pair) {
        int place = places.get(pair);
        return place < 0 ? 0 : counts.getDouble(place);
    }

    /** Those with trips, by origin and then destination, so that the order of a file's rows changes no path. */
    long[] pairs() {
        long[] sorted = pairs.toLongArray();
        LongArrays.stableSort(sorted);
        return sorted;
    }
}
