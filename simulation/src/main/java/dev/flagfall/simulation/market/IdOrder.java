package dev.flagfall.simulation.market;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Sorts distinct ids, several times faster than by comparing objects. */
final class IdOrder {
    private static final int PLACE_BITS = 24;

    /** Up to so many possible ids for each real one, a table of them all is quicker than a sort. */
    private static final int SPARSEST = 32;

    private IdOrder() {}

    /** The places below that size, least id first. */
    static int[] of(int size, IntToLongFunction idAt) {
        long[] ids = new long[size];
        long least = Long.MAX_VALUE;
        long most = 0;
        for (int place = 0; place < size; place++) {
            ids[place] = idAt.applyAsLong(place);
            least = Math.min(least, ids[place]);
            most = Math.max(most, ids[place]);
        }
        return size > 0 && most - least < (long) SPARSEST * size
                ? byTable(ids, least, (int) (most - least + 1))
                : bySorting(ids);
    }

    private static int[] byTable(long[] ids, long least, int range) {
        int[] placePlusOne = new int[range];
        for (int place = 0; place < ids.length; place++) {
            placePlusOne[(int) (ids[place] - least)] = place + 1;
        }
        int[] places = new int[ids.length];
        for (int id = 0, rank = 0; id < range; id++) {
            places[rank] = placePlusOne[id] - 1;
            rank += Integer.signum(placePlusOne[id]);
        }
        return places;
    }

    private static int[] bySorting(long[] ids) {
        Arrays.setAll(ids, place -> ids[place] << PLACE_BITS | place);
        Arrays.sort(ids);
        int[] places = new int[ids.length];
        Arrays.setAll(places, rank -> (int) (ids[rank] & ((1 << PLACE_BITS) - 1)));
        return places;
    }
}
