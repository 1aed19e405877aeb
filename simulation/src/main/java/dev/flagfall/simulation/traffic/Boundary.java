package dev.flagfall.simulation.traffic;

import dev.flagfall.config.city.RoadNetwork;
import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/**
 * The ways out of one zone. Each link into another zone has a queue, first in and first out, and room for so many
 * vehicles in a step. Of room that is left, at most one vehicle's worth carries over.
 *
 * @param <V> a vehicle
 */
public final class Boundary<V> {
    private final class Gate {
        final int link;
        final Deque<V> queue = new ArrayDeque<>();
        double room;

        /** Those in the queue that take room. */
        int queued;

        /** Vehicles a millisecond. */
        double supply;

        Gate(int link) {
            this.link = link;
        }

        boolean admits(V vehicle) {
            int size = sizeOf.applyAsInt(vehicle);
            boolean fits = room >= size;
            room -= fits ? size : 0;
            return fits;
        }
    }

    private final RoadNetwork network;
    private final ToIntFunction<V> sizeOf;
    private final List<Gate> gates = new ArrayList<>();
    private final Int2ObjectMap<Gate> byLink = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<List<Gate>> byZone = new Int2ObjectOpenHashMap<>();
    /** @param sizeOf 1, or 0 for a vehicle that waits its turn but takes no room */
    public Boundary(RoadNetwork network, ZoneMap zones, int zone, ToIntFunction<V> sizeOf) {
        this.network = network;
        this.sizeOf = sizeOf;
        zones.exits(zone).forEach(link -> {
            Gate gate = new Gate(link);
            gates.add(gate);
            byLink.put(link, gate);
            byZone.computeIfAbsent(zones.ofLink(link), beyond -> new ArrayList<>())
                    .add(gate);
        });
    }

    /** Makes room for a step on the links into that zone, which takes so many vehicles a second in each lane. */
    public void open(int zone, double supply, long stepMillis) {
        for (Gate gate : byZone.get(zone)) {
            gate.supply = supply * network.lanes(gate.link) / 1000;
            gate.room = Math.min(1, gate.room) + gate.supply * stepMillis;
        }
    }

    /** Whether the vehicle may take that link now. If not, it has joined the queue. */
    public boolean pass(int link, V vehicle) {
        Gate gate = byLink.get(link);
        if (gate.queue.isEmpty() && gate.admits(vehicle)) {
            return true;
        }
        gate.queue.add(vehicle);
        gate.queued += sizeOf.applyAsInt(vehicle);
        return false;
    }

    /** Lets go of those for whom there is room. */
    public void release(Consumer<V> crossing) {
        for (Gate gate : gates) {
            while (!gate.queue.isEmpty() && gate.admits(gate.queue.element())) {
                gate.queued -= sizeOf.applyAsInt(gate.queue.element());
                crossing.accept(gate.queue.remove());
            }
        }
    }

    /** Takes a vehicle out of that link's queue. */
    public void withdraw(int link, V vehicle) {
        Gate gate = byLink.get(link);
        gate.queue.remove(vehicle);
        gate.queued -= sizeOf.applyAsInt(vehicle);
    }

    /** Those that take room. */
    public int queued() {
        return gates.stream().mapToInt(gate -> gate.queued).sum();
    }

    /** By link, for those with a queue: the milliseconds that it takes to clear at the present supply. */
    public Int2LongMap waits() {
        Int2LongMap waits = new Int2LongLinkedOpenHashMap();
        for (Gate gate : gates) {
            if (gate.queued > 0) {
                waits.put(gate.link, Math.round(gate.queued / gate.supply));
            }
        }
        return waits;
    }
}
