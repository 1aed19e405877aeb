package dev.flagfall.simulation.market;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.MarketEvent;
import dev.flagfall.simulation.routing.Route;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves the vehicles of one zone. They share a speed factor, so one odometer serves them all: it counts the free-flow
 * time covered, in whole microseconds so that arrivals are exact. A heap holds the reading at which each vehicle
 * reaches its goal or leaves the zone, and a move costs only the entries that fall due.
 */
final class Roadway {
    private static final long MICROS_PER_MILLI = 1000;

    private final World world;
    private final RoadNetwork network;
    private final int zone;
    private final Int2ObjectMap<Mover> movers = new Int2ObjectLinkedOpenHashMap<>();
    private final List<Mover> vacant = new ArrayList<>();
    private final Alarms alarms = new Alarms();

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
        while (alarms.firstReading() <= odometer) {
            long reading = alarms.firstReading();
            Mover mover = movers.get(alarms.removeFirst());
            if (mover != null && mover.alarm == reading) {
                mover.alarm = Mover.NO_ALARM;
                arriveOrLeave(mover, context);
            }
        }
    }

    /** A vehicle that has just arrived keeps the time left over. One in mid-link finishes the link first. */
    void drive(Zone.Drive order, Context<?> context) {
        Mover mover = movers.get(order.id());
        if (mover == null) {
            admit(new Mover(order, odometer), context);
            return;
        }
        if (mover.goal == Mover.NO_GOAL) {
            mover.due = Math.max(mover.due, odometer);
        }
        if (mover.activity == Activity.OCCUPIED) {
            mover.droppedOff = context.now();
        }
        long ahead = millimetresToGo(mover);
        mileage.add(mover, -ahead);
        unlist(mover);
        mover.take(order);
        mileage.add(mover, ahead);
        follow(mover, context);
    }

    /** Takes a vehicle off the road, from where it last said that it was. */
    void remove(int vehicle) {
        Mover mover = movers.remove(vehicle);
        mileage.add(mover, -millimetresToGo(mover));
        unlist(mover);
    }

    void enter(Zone.Enter entry, Context<?> context) {
        Mover mover = new Mover(entry.order(), odometer - Math.round(entry.leftoverMillis() * pace));
        mover.entered = entry.entered();
        mover.droppedOff = entry.droppedOff();
        enterLink(mover, mover.route.link(mover.entered));
        admit(mover, context);
    }

    private void admit(Mover mover, Context<?> context) {
        movers.put(mover.id, mover);
        follow(mover, context);
    }

    /** A vehicle arrives on reaching its goal, and leaves the zone on passing its last node in it. */
    private void follow(Mover mover, Context<?> context) {
        if (mover.isVacant()) {
            mover.vacantIndex = vacant.size();
            vacant.add(mover);
        }
        Route route = mover.route;
        long reading = mover.due;
        for (int i = mover.entered; i != mover.goal; i++) {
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
            mover.alarm = reading;
            alarms.add(reading, mover.id);
        }
    }

    private void arriveOrLeave(Mover mover, Context<?> context) {
        catchUp(mover);
        double leftover = (odometer - mover.due) / pace;
        if (mover.hasLinksToGoal()) {
            movers.remove(mover.id);
            unlist(mover);
            int beyond = network.to(mover.route.link(mover.entered));
            context.send(
                    world.zoneAt(beyond), new Zone.Enter(mover.order(), mover.entered, leftover, mover.droppedOff));
        } else {
            long at = context.now() - Math.round(leftover);
            context.send(mover.vehicle, new Vehicle.Arrived(mover.node, mover.link, at));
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
            int link = mover.route.link(mover.entered);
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
        mileage.add(mover, Math.round(network.length(link) * 1000));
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

    private long millimetresToGo(Mover mover) {
        return Math.round(metresToGo(mover) * 1000);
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

        long millisToGo = millisUntil(mover.due);
        return new Position(mover.vehicle, mover.id, mover.crew, mover.node, mover.link, metresToGo(mover), millisToGo);
    }

    interface Passing {
        void at(int node, long inMillis);
    }

    /** Tells of each node in this zone that the vehicle is at or reaches in less than that time. */
    void lookAhead(Mover mover, long millis, Passing passing) {
        catchUp(mover);
        Route route = mover.route;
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

    /** Records where each vehicle is whose id is a multiple of {@code every}. */
    void show(int every, Context<?> context) {
        for (Mover mover : movers.values()) {
            if (mover.id % every == 0) {
                catchUp(mover);
                double toGo = mover.due <= odometer ? 0 : (double) (mover.due - odometer) / span(mover.link);
                int behind = toGo == 0 ? mover.node : network.from(mover.link);
                double x = toGo * network.x(behind) + (1 - toGo) * network.x(mover.node);
                double y = toGo * network.y(behind) + (1 - toGo) * network.y(mover.node);
                context.record(new MarketEvent.Seen(mover.id, mover.crew, mover.activity, x, y));
            }
        }
    }

    void recordMileage(Context<?> context) {
        Mileage ahead = new Mileage(world.fleets().size());
        for (Mover mover : movers.values()) {
            catchUp(mover);
            long toGo = millimetresToGo(mover);
            mileage.add(mover, -toGo);
            ahead.add(mover, toGo);
        }
        mileage.record(context);
        mileage = ahead;
    }
}
