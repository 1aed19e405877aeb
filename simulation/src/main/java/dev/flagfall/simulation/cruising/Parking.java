package dev.flagfall.simulation.cruising;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.RandomStream;

/** Stays where it is until the next job. */
final class Parking implements Cruising {
    @Override
    public int nextStop(int node, RandomStream random) {
        return NO_STOP;
    }

    @Override
    public int nextLink(RoadNetwork network, int node, int cameBy, RandomStream random) {
        return NO_LINK;
    }
}
