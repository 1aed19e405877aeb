package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.simulation.dispatch.Matching;
import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.events.Trip;
import dev.flagfall.simulation.routing.Route;
import java.util.List;

/** A passenger's request, as the dispatcher, zones and vehicles see it. It repeats what queues read most, and holds the terms that were quoted. */
record Call(
        long id,
        int origin,
        Address<Passenger.Message> passenger,
        Trip trip,
        Route route,
        ServiceChoice choice,
        List<Fleet> terms)
        implements Matching.Request {
    @Override
    public long madeAt() {
        return trip.requestTime();
    }

    @Override
    public boolean accepts(int fleet, long time) {
        return choice.accepts(fleet, time);
    }

    @Override
    public double fare(int fleet) {
        return choice.fare(fleet);
    }
}
