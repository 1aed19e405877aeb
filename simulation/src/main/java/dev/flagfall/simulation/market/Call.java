package dev.flagfall.simulation.market;

import dev.flagfall.simulation.dispatch.Matching;
import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.events.Trip;
import dev.flagfall.simulation.routing.Route;

/** A passenger's request, as the dispatcher, zones and vehicles see it. It repeats what queues read most. */
record Call(long id, int origin, Address<Passenger.Message> passenger, Trip trip, Route route, ServiceChoice choice)
        implements Matching.Request {
    @Override
    public boolean accepts(int fleet, long time) {
        return choice.accepts(fleet, time);
    }

    @Override
    public double fare(int fleet) {
        return choice.fare(fleet);
    }
}
