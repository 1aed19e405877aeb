package dev.flagfall.simulation.cruising;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.Strategies;
import java.util.Map;

/** Where a vacant vehicle goes. It keeps no state. */
public interface Cruising {
    /** Stands for no link: the vehicle came by none, or parks. */
    int NO_LINK = -1;

    /** By the value of {@code fleets.NAME.cruising}. */
    Map<String, Cruising> STRATEGIES = Strategies.named(
            Map.of("randomWalk", new RandomWalk(), "park", (network, node, cameBy, random) -> NO_LINK));

    /** A link that leaves the node, or {@link #NO_LINK} to park there. */
    int nextLink(RoadNetwork network, int node, int cameBy, RandomStream random);
}
