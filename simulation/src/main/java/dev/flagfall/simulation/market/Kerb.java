package dev.flagfall.simulation.market;

import dev.flagfall.simulation.engine.Context;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectArrayMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMaps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The passengers of one zone who might hail a taxi, and who gets which. The first taxi to pass a node in the coming
 * step stops for the willing passenger who has waited longest there. The lower vehicle id breaks a tie.
 */
final class Kerb {
    private record Pass(Mover taxi, int node, long time) {}

    private static final Comparator<Pass> EARLIEST_FIRST =
            Comparator.comparingLong(Pass::time).thenComparingInt(pass -> pass.taxi().id);

    private final World world;

    /** By node and then trip id. */
    private final Int2ObjectMap<Long2ObjectMap<StreetHail>> waiting = new Int2ObjectOpenHashMap<>();

    private int passengers;

    Kerb(World world) {
        this.world = world;
    }

    /** Replaces what the passenger said before. */
    void add(StreetHail hail) {
        Call call = hail.call();
        if (waiting.computeIfAbsent(call.origin(), node -> new Long2ObjectArrayMap<>())
                        .put(call.id(), hail)
                == null) {
            passengers++;
        }
    }

    void remove(int node, long trip) {
        waiting.get(node).remove(trip);
        passengers--;
    }

    void hail(Roadway roadway, Context<?> context) {
        if (passengers == 0) {
            return;
        }
        IntSet stopped = new IntOpenHashSet();
        for (Pass pass : passes(roadway, context.now())) {
            Call call = stopped.contains(pass.taxi().id) ? null : oldestWilling(pass);
            if (call != null) {
                stopped.add(pass.taxi().id);
                remove(call.origin(), call.id());
                context.send(call.passenger(), new Passenger.Hailed(roadway.position(pass.taxi())));
            }
        }
    }

    private @Nullable Call oldestWilling(Pass pass) {
        Call oldest = null;
        for (Long2ObjectMap.Entry<StreetHail> entry : Long2ObjectMaps.fastIterable(waiting.get(pass.node()))) {
            boolean older = oldest == null || entry.getLongKey() < oldest.id();
            if (older && entry.getValue().hails(pass.taxi().crew.fleet(), pass.time())) {
                oldest = entry.getValue().call();
            }
        }
        return oldest;
    }

    private List<Pass> passes(Roadway roadway, long now) {
        List<Pass> passes = new ArrayList<>();
        for (Mover taxi : roadway.available()) {
            if (taxi.isVacant()
                    && taxi.droppedOff != now
                    && world.fleets().get(taxi.crew.fleet()).streetHail()) {
                roadway.lookAhead(taxi, world.timeline().step(), (node, inMillis) -> {
                    if (!waiting.getOrDefault(node, Long2ObjectMaps.emptyMap()).isEmpty()) {
                        passes.add(new Pass(taxi, node, now + inMillis));
                    }
                });
            }
        }
        passes.sort(EARLIEST_FIRST);
        return passes;
    }
}
