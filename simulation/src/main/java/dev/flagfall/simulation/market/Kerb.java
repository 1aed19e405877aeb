package dev.flagfall.simulation.market;

import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.events.Trip;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The passengers of one zone who might hail a taxi, and who gets which. The first taxi to pass a node in the coming
 * step stops for the willing passenger who has waited longest there. The lower vehicle id breaks a tie.
 */
final class Kerb {
    private record Pass(Mover taxi, int node, long time) {}

    private static final Comparator<Pass> EARLIEST_FIRST = Comparator.comparingLong(Pass::time)
            .thenComparingInt(pass -> pass.taxi().order.id());

    private final World world;

    /** By node and then trip id. A node without passengers has no entry. */
    private final Int2ObjectMap<SortedMap<Long, StreetHail>> waiting = new Int2ObjectOpenHashMap<>();

    Kerb(World world) {
        this.world = world;
    }

    /** Replaces what the passenger said before. */
    void add(StreetHail hail) {
        Trip trip = hail.call().trip();
        waiting.computeIfAbsent(trip.origin(), node -> new TreeMap<>()).put(trip.id(), hail);
    }

    void remove(Trip trip) {
        SortedMap<Long, StreetHail> queue = waiting.get(trip.origin());
        queue.remove(trip.id());
        if (queue.isEmpty()) {
            waiting.remove(trip.origin());
        }
    }

    void hail(Roadway roadway, Context<?> context) {
        if (waiting.isEmpty()) {
            return;
        }
        IntSet stopped = new IntOpenHashSet();
        for (Pass pass : passes(roadway, context.now())) {
            SortedMap<Long, StreetHail> queue = waiting.get(pass.node());
            if (queue == null || stopped.contains(pass.taxi().order.id())) {
                continue;
            }
            for (StreetHail hail : queue.values()) {
                if (hail.hails(pass.taxi().order.crew().fleet(), pass.time())) {
                    stopped.add(pass.taxi().order.id());
                    remove(hail.call().trip());
                    context.send(hail.call().passenger(), new Passenger.Hailed(roadway.position(pass.taxi())));
                    break;
                }
            }
        }
    }

    private List<Pass> passes(Roadway roadway, long now) {
        List<Pass> passes = new ArrayList<>();
        for (Mover taxi : roadway.vacant()) {
            if (taxi.droppedOff != now
                    && world.fleets().get(taxi.order.crew().fleet()).streetHail()) {
                roadway.lookAhead(taxi, world.timeline().step(), (node, inMillis) -> {
                    if (waiting.containsKey(node)) {
                        passes.add(new Pass(taxi, node, now + inMillis));
                    }
                });
            }
        }
        passes.sort(EARLIEST_FIRST);
        return passes;
    }
}
