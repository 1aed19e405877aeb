package dev.flagfall.simulation.cruising;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.RandomStream;

/** Takes any road but the one back, and turns around only at a dead end. */
final class RandomWalk implements Cruising {
    @Override
    public int nextLink(RoadNetwork network, int node, int cameBy, RandomStream random) {
        int first = network.firstOut(node);
        int exits = network.firstOut(node + 1) - first;
        int behind = cameBy == NO_LINK ? -1 : network.from(cameBy);
        boolean deadEnd = true;
        for (int link = first; deadEnd && link < first + exits; link++) {
            deadEnd = network.to(link) == behind;
        }
        int link;
        do {
            link = first + random.below(exits);
        } while (!deadEnd && network.to(link) == behind);
        return link;
    }

    @Override
    public int nextStop(int node, RandomStream random) {
        return NO_STOP;
    }
}
