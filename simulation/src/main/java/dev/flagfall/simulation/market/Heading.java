package dev.flagfall.simulation.market;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.routing.Route;

/**
 * What stays true of a vehicle until it enters another link. With its zone's odometer, it gives the {@link Position}.
 *
 * @param due the reading at which it comes to the end of the link
 * @param entered how many links of the route it has entered
 * @param finishing whether it still has a passenger, and so is free only at the route's end
 */
record Heading(
        Address<Vehicle.Message> vehicle,
        int id,
        Crew crew,
        int zone,
        int node,
        int link,
        long due,
        Route route,
        int entered,
        boolean finishing) {

    static Heading of(Mover mover, int zone) {
        return new Heading(
                mover.vehicle,
                mover.id,
                mover.crew,
                zone,
                mover.node,
                mover.link,
                mover.due,
                mover.route,
                mover.entered,
                mover.finishing);
    }

    private boolean ridesOn() {
        return finishing && entered < route.size();
    }

    /** Its next node, or that of its drop-off. */
    int freeAt(RoadNetwork network) {
        return ridesOn() ? network.to(route.link(route.size() - 1)) : node;
    }

    double metresToGo(RoadNetwork network, Odometer odometer) {
        double metres = odometer.metresUntil(due, link);
        for (int i = entered; finishing && i < route.size(); i++) {
            metres += network.length(route.link(i));
        }
        return metres;
    }

    long millisToGo(Odometer odometer) {
        long reading = Math.max(due, odometer.reading());
        for (int i = entered; finishing && i < route.size(); i++) {
            reading += odometer.span(route.link(i));
        }
        return odometer.millisUntil(reading);
    }

    Position position(RoadNetwork network, Odometer odometer) {
        return new Position(
                vehicle,
                id,
                crew,
                freeAt(network),
                ridesOn() ? route.link(route.size() - 1) : link,
                metresToGo(network, odometer),
                millisToGo(odometer),
                finishing);
    }
}
