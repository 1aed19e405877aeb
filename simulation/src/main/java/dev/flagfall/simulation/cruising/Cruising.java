package dev.flagfall.simulation.cruising;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.Strategies;
import dev.flagfall.simulation.demand.Travelers;
import dev.flagfall.simulation.fork.Shared;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.util.Map;

/** Where a vacant vehicle goes: link by link, or from stop to stop. It keeps no state. */
@Shared
public interface Cruising {
    /** Stands for no link: the vehicle came by none, or parks. */
    int NO_LINK = -1;

    /** Stands for no stop: the vehicle goes link by link. */
    int NO_STOP = -1;

    /** By the value of {@code fleets.NAME.cruising}. */
    Map<String, Factory> STRATEGIES = Strategies.named(Map.of(
            "randomWalk", (idle, zones, travelers) -> new RandomWalk(),
            "park", (idle, zones, travelers) -> new Parking(),
            "mixed", MixedCruising::new));

    interface Factory {
        /** The travelers show where trips begin. */
        Cruising create(Fleet.Idle idle, ZoneMap zones, Travelers travelers);
    }

    /** A node to drive to, this one to stay for {@code idle.stayFor}, or {@link #NO_STOP}. */
    int nextStop(int node, RandomStream random);

    /** A link that leaves the node, or {@link #NO_LINK} to park there. */
    int nextLink(RoadNetwork network, int node, int cameBy, RandomStream random);
}
