package dev.flagfall.simulation.market;

import dev.flagfall.config.city.RoadNetwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The vehicles in one zone that are vacant or finishing a ride. What was last offered of each is kept in arrays, so that
 * an offer touches only those that have entered a link since. Visiting them all would mostly be waiting for memory.
 */
final class Pool {
    private static final int NOT_ON_APP = -1;

    private final RoadNetwork network;
    private final int zone;
    private final List<Mover> movers = new ArrayList<>();
    private Heading[] headings = new Heading[64];

    /** Where each is free, or {@link #NOT_ON_APP}. */
    private int[] nodes = new int[64];

    /** The last odometer reading at which the heading and the node hold. */
    private long[] goodUntil = new long[64];

    /** Room for the places that are due for renewal. */
    private int[] stale = new int[64];

    Pool(RoadNetwork network, int zone) {
        this.network = network;
        this.zone = zone;
    }

    List<Mover> movers() {
        return movers;
    }

    void add(Mover mover) {
        int place = movers.size();
        if (place == nodes.length) {
            headings = Arrays.copyOf(headings, 2 * place);
            nodes = Arrays.copyOf(nodes, 2 * place);
            goodUntil = Arrays.copyOf(goodUntil, 2 * place);
            stale = new int[2 * place];
        }
        mover.listIndex = place;
        movers.add(mover);
        goodUntil[place] = Long.MIN_VALUE;
    }

    /** The last takes its place. */
    void remove(Mover mover) {
        int place = mover.listIndex;
        int end = movers.size() - 1;
        Mover last = movers.remove(end);
        if (place < end) {
            last.listIndex = place;
            movers.set(place, last);
            headings[place] = headings[end];
            nodes[place] = nodes[end];
            goodUntil[place] = goodUntil[end];
        }
    }

    /** Those that work with the app. */
    Dispatcher.Vacancies offer(Odometer odometer, Consumer<Mover> catchUp) {
        renew(odometer.reading(), catchUp);
        int offered = 0;
        for (int place = 0; place < movers.size(); place++) {
            offered += nodes[place] == NOT_ON_APP ? 0 : 1;
        }
        Heading[] onApp = Arrays.copyOf(headings, offered);
        int[] freeAt = Arrays.copyOf(nodes, offered);
        for (int place = 0, next = 0; offered < movers.size() && next < offered; place++) {
            if (nodes[place] != NOT_ON_APP) {
                onApp[next] = headings[place];
                freeAt[next++] = nodes[place];
            }
        }
        return new Dispatcher.Vacancies(zone, odometer.copy(), onApp, freeAt);
    }

    private void renew(long reading, Consumer<Mover> catchUp) {
        int count = 0;
        for (int place = 0; place < movers.size(); place++) {
            stale[count] = place;
            count += goodUntil[place] < reading ? 1 : 0;
        }
        // In short loops of their own, the processor waits for many vehicles' memory at once.
        Mover[] moved = new Mover[count];
        Arrays.setAll(moved, i -> movers.get(stale[i]));
        for (Mover mover : moved) {
            catchUp.accept(mover);
        }
        for (Mover mover : moved) {
            int place = mover.listIndex;
            headings[place] = Heading.of(mover, zone);
            nodes[place] = mover.crew.onApp() ? headings[place].freeAt(network) : NOT_ON_APP;
            goodUntil[place] = mover.entered < mover.limit ? mover.due : Long.MAX_VALUE;
        }
    }
}
