package dev.flagfall.simulation.market;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Sorts ids with their places packed beside them, which is several times faster than comparing objects. */
final class IdOrder {
    private static final int PLACE_BITS = 24;

    private IdOrder() {}

    /** The places below that size, least id first. */
    static int[] of(int size, IntToLongFunction idAt) {
        long[] keys = new long[size];
        Arrays.setAll(keys, place -> idAt.applyAsLong(place) << PLACE_BITS | place);
        Arrays.sort(keys);
        int[] places = new int[size];
        Arrays.setAll(places, rank -> (int) (keys[rank] & ((1 << PLACE_BITS) - 1)));
        return places;
    }
}
