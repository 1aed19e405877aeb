package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Relocation;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.dispatch.RelocationPlan;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.routing.Conditions;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which vehicles the dispatcher asks to move. One that was sent counts in the zone that it is bound for, or the same gap
 * would be filled twice. It is not asked again until its wait is over, and nor for as long is one that declined.
 */
final class Relocator {
    private final Roads roads;

    /** Zones by vehicle. */
    private final Int2IntMap bound = new Int2IntLinkedOpenHashMap();

    /** Times by vehicle. */
    private final Int2LongMap declined = new Int2LongLinkedOpenHashMap();

    Relocator(Roads roads) {
        this.roads = roads;
    }

    void release(Dispatcher.MoveOver over, long now) {
        bound.remove(over.vehicle());
        if (over.declined()) {
            declined.put(over.vehicle(), now);
        }
    }

    void plan(Dispatcher.Terms terms, List<Position> available, Conditions conditions, Context<?> context) {
        Relocation rules = terms.world().scenario().relocation();
        declined.values().removeIf(time -> time + rules.waiting().toMillis() <= context.now());
        int[] counts = new int[roads.zones().zones()];
        bound.values().forEach(zone -> counts[zone]++);
        List<List<Position>> movable = Stream.<List<Position>>generate(ArrayList::new)
                .limit(counts.length)
                .toList();
        for (Position vehicle : available) {
            int zone = roads.zones().ofNode(vehicle.node());
            if (!bound.containsKey(vehicle.id())) {
                counts[zone]++;
                if (!vehicle.finishing() && !declined.containsKey(vehicle.id())) {
                    movable.get(zone).add(vehicle);
                }
            }
        }
        RelocationPlan plan = new RelocationPlan(
                terms.zones().stream().map(Scenario::relocation).toList());
        List<RelocationPlan.Move> moves = plan.moves(
                counts,
                movable.stream().mapToInt(List::size).toArray(),
                (from, to) -> conditions.millis(roads.freeFlow().route(middle(from), middle(to))));
        for (RelocationPlan.Move move : moves) {
            List<Position> candidates = movable.get(move.from());
            candidates.sort(Comparator.comparingDouble(vehicle -> squaredDistance(vehicle.node(), middle(move.to()))));
            List<Position> nearest = candidates.subList(0, move.vehicles());
            for (Position vehicle : nearest) {
                bound.put(vehicle.id(), move.to());
                context.send(vehicle.vehicle(), new Vehicle.Relocate(vehicle, move.to(), rules, conditions));
            }
            nearest.clear();
        }
    }

    private int middle(int zone) {
        return roads.zones().middle(zone);
    }

    private double squaredDistance(int a, int b) {
        double east = roads.network().x(a) - roads.network().x(b);
        double north = roads.network().y(a) - roads.network().y(b);
        return east * east + north * north;
    }
}
