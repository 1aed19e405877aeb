package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.fork.Shared;
import org.jspecify.annotations.Nullable;

/** The routes and driving times that the platform expects at one moment. Safe to share between threads. */
@Shared
public final class Conditions {
    private final RoadNetwork network;
    private final Router router;
    private final double speedFactor;

    /** By link. Null where one factor holds everywhere. */
    private final long @Nullable [] millis;

    private Conditions(RoadNetwork network, Router router, double speedFactor, long @Nullable [] millis) {
        this.network = network;
        this.router = router;
        this.speedFactor = speedFactor;
        this.millis = millis;
    }

    public static Conditions freeFlow(RoadNetwork network, Router router, double speedFactor) {
        return new Conditions(network, router, speedFactor, null);
    }

    /**
     * The same roads with other times, each at least 1. Takes over the array.
     *
     * @param reroute whether routes follow them. They are soon out of date, so no route is stored
     */
    public Conditions with(long[] linkMillis, boolean reroute) {
        return new Conditions(
                network, reroute ? new AStarRouter(network, linkMillis) : router, speedFactor, linkMillis);
    }

    public Route route(int from, int to) {
        return router.route(from, to);
    }

    public long millis(int link) {
        return millis == null ? Math.round(network.millis(link) / speedFactor) : millis[link];
    }

    public long millis(Route route) {
        if (millis == null) {
            return Math.round(route.millis() / speedFactor);
        }
        long sum = 0;
        for (int i = 0; i < route.size(); i++) {
            sum += millis[route.link(i)];
        }
        return sum;
    }
}
