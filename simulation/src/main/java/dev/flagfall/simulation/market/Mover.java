package dev.flagfall.simulation.market;

import dev.flagfall.simulation.cruising.Cruising;
import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.routing.Route;

/** A vehicle as its zone holds it. It lags behind the odometer until someone needs to know where it is. */
final class Mover implements RoadUser {
    /** The goal of a vehicle that parks where its route ends. */
    static final int NO_GOAL = -1;

    static final long NO_ALARM = Long.MIN_VALUE;

    final Address<Vehicle.Message> vehicle;
    final int id;
    Crew crew;
    Activity activity;
    Route route;
    int goal;

    /** How many links of the route it has entered. */
    int entered;

    /** The link after those, if any. It is read early, so that nothing waits for a route that has left the cache. */
    int nextLink;

    /** How many it enters in this zone, before its goal, its route's end or the boundary. */
    int limit;

    /** The last of those links, and the length of those not yet entered. So an arrival need not read the route again. */
    int lastLink;

    long millimetresToLimit;

    /** The node that it is at, or reaches next. */
    int node;

    int link = Cruising.NO_LINK;

    /** The odometer reading at which it reaches that node. */
    long due;

    /** The reading at which it arrives or leaves the zone. Its other entries in the heap are dead. */
    long alarm = NO_ALARM;

    /** Whether it can be matched although it is occupied. */
    boolean finishing;

    /** Whether it stands at the boundary, waiting to enter its next link. */
    boolean queued;

    /** Its place in the zone's {@link Pool}, while it is available. */
    int listIndex;

    /** The tick at which it last dropped off a passenger. */
    long droppedOff = -1;

    Mover(Zone.Drive order, long due) {
        vehicle = order.vehicle();
        id = order.id();

        node = order.node();
        this.due = due;
        take(order);
    }

    void take(Zone.Drive order) {
        crew = order.crew();
        activity = order.activity();
        route = order.route();
        goal = order.goal();
        finishing = order.finishing();
        enter(0);
        alarm = NO_ALARM;
    }

    /** Sets how many links it has entered. */
    void enter(int links) {
        entered = links;
        nextLink = links < route.size() ? route.link(links) : Cruising.NO_LINK;
    }

    /** Its present order, as the next zone needs it. */
    Zone.Drive order() {
        return new Zone.Drive(vehicle, id, crew, activity, node, route, goal, finishing);
    }

    boolean isAvailable() {
        return finishing || isVacant();
    }

    boolean isParked() {
        return parks(route, goal);
    }

    static boolean parks(Route route, int goal) {
        return goal == NO_GOAL && route.size() == 0;
    }

    boolean isVacant() {
        return activity == Activity.VACANT;
    }
}
