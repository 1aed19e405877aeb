package dev.flagfall.simulation.market;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.routing.Route;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Moves the vehicles of one zone. They share a speed factor, so one odometer serves them all: it counts the free-flow
 * time covered, in whole microseconds so that arrivals are exact. A heap holds the reading at which each vehicle
 * reaches its goal or leaves the zone, and a move costs only the entries that fall due.
 */
final class Roadway {
    private static final long MICROS_PER_MILLI = 1000;

    /** Dead once its mover has another order. */
    private record Due(long reading, Mover mover, Zone.Drive order) implements Comparable<Due> {
        @Override
        public int compareTo(Due other) {
            return Long.compare(reading, other.reading);
        }
    }

    private final World world;
    private final RoadNetwork network;
    private final int zone;
    private final Int2ObjectMap<Mover> movers = new Int2ObjectLinkedOpenHashMap<>();
    private final List<Mover> vacant = new ArrayList<>();
    private final PriorityQueue<Due> heap = new PriorityQueue<>();

    /** A link counts whole when it is entered. What is still ahead is taken off when the mileage is recorded. */
    private Mileage mileage;

    private long odometer;
    private long movedAt;

    /** Odometer units in a millisecond on the clock. */
    private double pace;

    Roadway(World world, int zone) {
        this.world = world;
        this.network = world.roads().network();
        this.zone = zone;
        mileage = new Mileage(world.fleets().size());
        pace = MICROS_PER_MILLI * world.roads().speed().factor(zone, 0);
    }

    void move(Context<?> context) {
        pace = MICROS_PER_MILLI * world.roads().speed().factor(zone, movers.size());
        odometer += Math.round(pace * (context.now() - movedAt));
        movedAt = context.now();
        while (!heap.isEmpty() && heap.element().reading() <= odometer) {
            Due due = heap.remove();
            @SuppressWarnings("ReferenceEquality") // A new order may equal the old one.
            boolean alive = due.order() == due.mover().order;
            if (alive) {
                arriveOrLeave(due.mover(), context);
            }
        }
    }

    /** A vehicle that has just arrived keeps the time left over. One in mid-link finishes the link first. */
    void drive(Zone.Drive order, Context<?> context) {
        Mover mover = movers.get(order.id());
        if (mover == null) {
            admit(new Mover(order, order.node(), odometer), context);
            return;
        }
        if (mover.order.goal() == Mover.NO_GOAL) {
            mover.due = Math.max(mover.due, odometer);
        }
        if (mover.order.activity() == Activity.OCCUPIED) {
            mover.droppedOff = context.now();
        }
        double ahead = metresToGo(mover);
        mileage.add(mover.order, -ahead);
        mileage.add(order, ahead);
        unlist(mover);
        mover.order = order;
        mover.entered = 0;
        follow(mover, context);
    }

    void enter(Zone.Enter entry, Context<?> context) {
        Route route = entry.order().route();
        long due = odometer - Math.round(entry.leftoverMillis() * pace);
        Mover mover = new Mover(entry.order(), network.from(route.link(entry.entered())), due);
        mover.entered = entry.entered();
        mover.droppedOff = entry.droppedOff();
        enterLink(mover, route.link(mover.entered));
        admit(mover, context);
    }

    private void admit(Mover mover, Context<?> context) {
        movers.put(mover.order.id(), mover);
        follow(mover, context);
    }

    /** A vehicle arrives on reaching its goal, and leaves the zone on passing its last node in it. */
    private void follow(Mover mover, Context<?> context) {
        if (mover.isVacant()) {
            mover.vacantIndex = vacant.size();
            vacant.add(mover);
        }
        Route route = mover.order.route();
        long reading = mover.due;
        for (int i = mover.entered; i != mover.order.goal(); i++) {
            if (i == route.size()) {
                return;
            }
            if (!holds(route.link(i))) {
                reading++;
                break;
            }
            reading += span(route.link(i));
        }
        if (reading <= odometer) {
            arriveOrLeave(mover, context);
        } else {
            heap.add(new Due(reading, mover, mover.order));
        }
    }

    private void arriveOrLeave(Mover mover, Context<?> context) {
        catchUp(mover);
        double leftover = (odometer - mover.due) / pace;
        if (mover.hasLinksToGoal()) {
            movers.remove(mover.order.id());
            unlist(mover);
            int beyond = network.to(mover.order.route().link(mover.entered));
            context.send(world.zoneAt(beyond), new Zone.Enter(mover.order, mover.entered, leftover, mover.droppedOff));
        } else {
            long at = context.now() - Math.round(leftover);
            context.send(mover.order.vehicle(), new Vehicle.Arrived(mover.node, mover.link, at));
        }
    }

    private void unlist(Mover mover) {
        if (mover.isVacant()) {
            Mover last = vacant.remove(vacant.size() - 1);
            if (last != mover) {
                last.vacantIndex = mover.vacantIndex;
                vacant.set(last.vacantIndex, last);
            }
        }
    }

    private void catchUp(Mover mover) {
        while (mover.due < odometer && mover.hasLinksToGoal()) {
            int link = mover.order.route().link(mover.entered);
            if (!holds(link)) {
                return;
            }
            enterLink(mover, link);
        }
    }

    private void enterLink(Mover mover, int link) {
        mover.entered++;
        mover.link = link;
        mover.node = network.to(link);
        mover.due += span(link);
        mileage.add(mover.order, network.length(link));
    }

    private boolean holds(int link) {
        return world.roads().zones().ofLink(link) == zone;
    }

    private long span(int link) {
        return network.millis(link) * MICROS_PER_MILLI;
    }

    private double metresToGo(Mover mover) {
        return mover.due <= odometer ? 0 : network.length(mover.link) * (mover.due - odometer) / span(mover.link);
    }

    List<Mover> vacant() {
        return vacant;
    }

    @Nullable
    Mover find(int vehicle) {
        return movers.get(vehicle);
    }

    Position position(Mover mover) {
        catchUp(mover);
        Zone.Drive order = mover.order;
        long millisToGo = millisUntil(mover.due);
        return new Position(
                order.vehicle(), order.id(), order.crew(), mover.node, mover.link, metresToGo(mover), millisToGo);
    }

    interface Passing {
        void at(int node, long inMillis);
    }

    /** Tells of each node in this zone that the vehicle is at or reaches in less than that time. */
    void lookAhead(Mover mover, long millis, Passing passing) {
        catchUp(mover);
        Route route = mover.order.route();
        long reading = mover.due;
        int node = mover.node;
        for (int i = mover.entered; reading - odometer < millis * pace; i++) {
            passing.at(node, millisUntil(reading));
            if (i == route.size() || !holds(route.link(i))) {
                return;
            }
            reading += span(route.link(i));
            node = network.to(route.link(i));
        }
    }

    private long millisUntil(long reading) {
        return reading <= odometer ? 0 : Math.round((reading - odometer) / pace);
    }

    void recordMileage(Context<?> context) {
        Mileage ahead = new Mileage(world.fleets().size());
        for (Mover mover : movers.values()) {
            catchUp(mover);
            double metres = metresToGo(mover);
            mileage.add(mover.order, -metres);
            ahead.add(mover.order, metres);
        }
        mileage.record(context);
        mileage = ahead;
    }
}
