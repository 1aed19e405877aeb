package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Traffic.Routing;
import java.util.Arrays;

/** Finds shortest routes in a strongly connected network. Safe to share between threads. */
public interface Router {

    Route route(int from, int to);

    /** Whether a route is looked up, which is far quicker than a search. */
    default boolean storesRoutes() {
        return this instanceof TreeRouter;
    }

    /**
     * The routers may break ties differently, so the choice rests on the network's size alone and never on how
     * full a cache is.
     */
    static Router of(RoadNetwork network, Routing routing, int megabytes) {
        long[] costs = costs(network, routing);
        long treeBytes = (long) Character.BYTES * network.nodes() * network.nodes();
        if (treeBytes <= (long) megabytes << 20) {
            return new TreeRouter(network, costs);
        }
        return network.nodes() < LandmarkRouter.LEAST_NODES
                ? new AStarRouter(network, costs)
                : new LandmarkRouter(network, costs);
    }

    /** Whole milliseconds or millimeters, so that ties are exact. */
    static long[] costs(RoadNetwork network, Routing routing) {
        long[] costs = new long[network.links()];
        Arrays.setAll(
                costs,
                link -> routing != Routing.DISTANCE
                        ? network.millis(link)
                        : Math.max(1, Math.round(network.length(link) * 1000)));
        return costs;
    }
}
