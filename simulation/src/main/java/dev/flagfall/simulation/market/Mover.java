package dev.flagfall.simulation.market;

import dev.flagfall.simulation.cruising.Cruising;
import dev.flagfall.simulation.events.Activity;

/** A vehicle as its zone holds it. It lags behind the odometer until someone needs to know where it is. */
final class Mover {
    /** The goal of a vehicle that parks where its route ends. */
    static final int NO_GOAL = -1;

    Zone.Drive order;

    /** How many links of the order's route it has entered. */
    int entered;

    /** The node that it is at, or reaches next. */
    int node;

    int link = Cruising.NO_LINK;

    /** The odometer reading at which it reaches that node. */
    long due;

    /** Its place in the zone's list of vacant vehicles, while it is vacant. */
    int vacantIndex;

    /** The tick at which it last dropped off a passenger. */
    long droppedOff = -1;

    Mover(Zone.Drive order, int node, long due) {
        this.order = order;
        this.node = node;
        this.due = due;
    }

    boolean isVacant() {
        return order.activity() == Activity.VACANT;
    }

    boolean hasLinksToGoal() {
        return entered != order.goal() && entered < order.route().size();
    }
}
