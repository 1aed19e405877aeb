package dev.flagfall.simulation.market;

import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.events.Crew;

/**
 * Where a vehicle is: the next node, the link that leads there, and what is left to go.
 *
 * @param finishing whether it still has a passenger, whose drop-off is then the node
 */
record Position(
        Address<Vehicle.Message> vehicle,
        int id,
        Crew crew,
        int node,
        int link,
        double metresToGo,
        long millisToGo,
        boolean finishing) {}
