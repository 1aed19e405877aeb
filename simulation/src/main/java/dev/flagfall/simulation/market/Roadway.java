package dev.flagfall.simulation.market;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.MarketEvent;
import dev.flagfall.simulation.routing.Route;
import dev.flagfall.simulation.traffic.Timetable;
import dev.flagfall.simulation.traffic.ZoneMap;
import it.unimi.dsi.fastutil.ints.Int2LongMaps;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Moves the fleets' vehicles in one zone. A heap holds the odometer reading at which each reaches its goal or the
 * boundary, and a move costs only the entries that fall due.
 */
final class Roadway {
    /** Far past gridlock, and short of an overflow. */
    private static final int MOST_OTHERS = 1 << 30;

    private final World world;
    private final RoadNetwork network;
    private final ZoneMap zones;
    private final int zone;
    private final Odometer odometer;

    /** Null where speeds do not follow the traffic. */
    private final @Nullable Congestion congestion;

    private final Int2ObjectMap<Mover> movers = new Int2ObjectLinkedOpenHashMap<>();
    private final Pool pool;
    private final Alarms alarms = new Alarms();
    private int parked;

    /** A link counts whole when it is entered. What is still ahead is taken off when the mileage is recorded. */
    private Mileage mileage;

    Roadway(World world, int zone) {
        this.world = world;
        this.network = world.roads().network();
        this.zones = world.roads().zones();
        this.zone = zone;
        pool = new Pool(network, zone);
        mileage = new Mileage(world.fleets().size());
        odometer = new Odometer(network, world.roads().speeds().get(zone).factor(0));
        congestion = world.scenario().traffic().congests() ? new Congestion(world, zone, odometer) : null;
    }

    Congestion congestion() {
        return Objects.requireNonNull(congestion);
    }

    /** Sets the speed for the next step, by the traffic or else by the time of day. */
    void closeStep(World terms, Context<?> context) {
        Timetable timetable = world.roads().timetables().get(zone);
        if (congestion != null) {
            double others = timetable.background().at(context.now())
                    * terms.scenario().traffic().background().scale();
            congestion.closeStep(movers.size() - parked, (int) Math.min(MOST_OTHERS, Math.round(others)), context);
            return;
        }
        double factor = timetable.factor().at(context.now());
        odometer.setSpeed(factor);
        if (world.reportsSpeedsAt(context.now())) {
            context.send(world.dispatcher(), new Dispatcher.Delays(zone, factor, Int2LongMaps.EMPTY_MAP));
        }
    }

    void move(Context<?> context) {
        odometer.advanceTo(context.now());
        if (congestion != null) {
            congestion.release(this, context);
        }
        while (alarms.firstReading() <= odometer.reading()) {
            long reading = alarms.firstReading();
            moveBackground(reading, context);
            Mover mover = movers.get(alarms.removeFirst());
            if (mover != null && mover.alarm == reading) {
                mover.alarm = Mover.NO_ALARM;
                skipToLimit(mover, reading);
                arriveOrLeave(mover, context);
            }
        }
        moveBackground(odometer.reading(), context);
    }

    /** In turn with the fleets, so that all join a queue in the order in which they reach it. */
    private void moveBackground(long reading, Context<?> context) {
        if (congestion != null) {
            congestion.cars().moveUpTo(reading, context);
        }
    }

    /**
     * A vehicle that has just arrived keeps the time left over. One in mid-link finishes the link first. One in a queue
     * keeps its place if it still goes that way.
     */
    void drive(Zone.Drive order, Context<?> context) {
        Mover mover = movers.get(order.id());
        if (mover == null) {
            admit(new Mover(order, odometer.reading()), context);
            return;
        }
        if (mover.goal == Mover.NO_GOAL || mover.queued) {
            mover.due = Math.max(mover.due, odometer.reading());
        }
        if (mover.queued && (order.route().size() == 0 || order.route().link(0) != mover.nextLink)) {
            leaveQueue(mover);
        }
        if (mover.activity == Activity.OCCUPIED && order.activity() != Activity.OCCUPIED) {
            mover.droppedOff = context.now();
        }
        long ahead = millimetresToGo(mover);
        mileage.add(mover, -ahead);
        unlist(mover);
        mover.take(order);
        mileage.add(mover, ahead);
        follow(mover, context);
    }

    /** Starts or stops offering an occupied vehicle, if it is here. */
    void offer(int vehicle, boolean finishing) {
        Mover mover = movers.get(vehicle);
        if (mover != null) {
            unlist(mover);
            mover.finishing = finishing;
            list(mover);
        }
    }

    /** Takes a vehicle off the road, from where it last said that it was. */
    void remove(int vehicle) {
        Mover mover = movers.remove(vehicle);
        if (mover.queued) {
            leaveQueue(mover);
        }
        mileage.add(mover, -millimetresToGo(mover));
        unlist(mover);
    }

    private void leaveQueue(Mover mover) {
        congestion().boundary().withdraw(mover.nextLink, mover);
        mover.queued = false;
    }

    void enter(Zone.Enter entry, Context<?> context) {
        Mover mover = new Mover(entry.order(), odometer.readingAgo(entry.leftoverMillis()));
        mover.enter(entry.entered());
        mover.droppedOff = entry.droppedOff();
        enterLink(mover);
        admit(mover, context);
    }

    private void admit(Mover mover, Context<?> context) {
        movers.put(mover.id, mover);
        follow(mover, context);
    }

    /** A vehicle arrives on reaching its goal, and leaves the zone on passing its last node in it. */
    private void follow(Mover mover, Context<?> context) {
        list(mover);
        Route route = mover.route;
        long reading = mover.due;
        int limit = mover.entered;
        long ahead = 0;
        for (; limit != mover.goal && limit < route.size() && holds(route.link(limit)); limit++) {
            mover.lastLink = route.link(limit);
            reading += odometer.span(mover.lastLink);
            ahead += millimetres(mover.lastLink);
        }
        mover.limit = limit;
        mover.millimetresToLimit = ahead;
        if (limit != mover.goal) {
            if (limit == route.size() || mover.queued) {
                return;
            }
            reading++;
        }
        if (reading <= odometer.reading()) {
            arriveOrLeave(mover, context);
        } else {
            mover.alarm = reading;
            alarms.add(reading, mover.id);
        }
    }

    private void arriveOrLeave(Mover mover, Context<?> context) {
        catchUp(mover);
        double leftover = odometer.millisSince(mover.due);
        if (mover.entered == mover.goal) {
            long at = context.now() - Math.round(leftover);
            context.send(mover.vehicle, new Vehicle.Arrived(mover.node, mover.link, at));
        } else if (congestion == null || congestion.boundary().pass(mover.nextLink, mover)) {
            leave(mover, leftover, context);
        } else {
            mover.queued = true;
        }
    }

    void leave(Mover mover, double leftoverMillis, Context<?> context) {
        movers.remove(mover.id);
        unlist(mover);
        context.send(
                world.zoneAt(network.to(mover.nextLink)),
                new Zone.Enter(mover.order(), mover.entered, leftoverMillis, mover.droppedOff));
    }

    private void list(Mover mover) {
        parked += mover.isParked() ? 1 : 0;
        if (mover.isAvailable()) {
            pool.add(mover);
        }
    }

    private void unlist(Mover mover) {
        parked -= mover.isParked() ? 1 : 0;
        if (mover.isAvailable()) {
            pool.remove(mover);
        }
    }

    private void catchUp(Mover mover) {
        while (mover.due < odometer.reading() && mover.entered < mover.limit) {
            enterLink(mover);
        }
    }

    private void enterLink(Mover mover) {
        int link = mover.nextLink;
        mover.enter(mover.entered + 1);
        mover.link = link;
        mover.node = network.to(link);
        mover.due += odometer.span(link);
        long length = millimetres(link);
        mover.millimetresToLimit -= length;
        mileage.add(mover, length);
    }

    /** Enters all its links in this zone at once. The alarm of one that leaves is 1 past their end. */
    private void skipToLimit(Mover mover, long alarm) {
        if (mover.entered < mover.limit) {
            mover.enter(mover.limit);
            mover.link = mover.lastLink;
            mover.node = network.to(mover.link);
            mover.due = mover.limit == mover.goal ? alarm : alarm - 1;
            mileage.add(mover, mover.millimetresToLimit);
        }
    }

    private long millimetres(int link) {
        return Math.round(network.length(link) * 1000);
    }

    private boolean holds(int link) {
        return zones.ofLink(link) == zone;
    }

    private long millimetresToGo(Mover mover) {
        return Math.round(odometer.metresUntil(mover.due, mover.link) * 1000);
    }

    /** Those that are vacant or finishing a ride. */
    List<Mover> available() {
        return pool.movers();
    }

    @Nullable
    Mover find(int vehicle) {
        return movers.get(vehicle);
    }

    /** Where those are that the dispatcher may match. */
    Dispatcher.Vacancies offers() {
        return pool.offer(odometer, this::catchUp);
    }

    Position position(Mover mover) {
        catchUp(mover);
        return Heading.of(mover, zone).position(network, odometer);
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
        for (int i = mover.entered; odometer.reachesWithin(reading, millis); i++) {
            passing.at(node, odometer.millisUntil(reading));
            if (i == route.size() || !holds(route.link(i))) {
                return;
            }
            reading += odometer.span(route.link(i));
            node = network.to(route.link(i));
        }
    }

    /** Records where each vehicle is whose id is a multiple of {@code every}. */
    void show(int every, Context<?> context) {
        for (Mover mover : movers.values()) {
            if (mover.id % every == 0) {
                catchUp(mover);
                long left = mover.due - odometer.reading();
                double toGo = left <= 0 ? 0 : (double) left / odometer.span(mover.link);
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
