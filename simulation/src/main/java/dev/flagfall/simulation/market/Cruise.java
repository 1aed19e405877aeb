package dev.flagfall.simulation.market;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.cruising.Cruising;
import dev.flagfall.simulation.routing.Route;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Several links of a vacant vehicle's way, drawn at once. The vehicle draws again after {@code goal} links. The tail
 * beyond lasts a step or more, so that the zone can always tell which passengers the vehicle is about to pass.
 */
record Cruise(Route route, int goal) {
    static final Cruise NONE = new Cruise(Route.EMPTY, 0);

    static final Cruise PARKED = new Cruise(Route.EMPTY, Mover.NO_GOAL);

    private static final long STEPS_AT_ONCE = 12;

    /** The cruise from a node. It starts with this one's tail. */
    Cruise next(World world, Cruising cruising, int node, int cameBy, RandomStream random) {
        RoadNetwork network = world.roads().network();
        double step = world.timeline().step() * world.scenario().traffic().speedFactor();
        // In a busy market the next job comes at once, so the first draw is short.
        long steps = route.size() == 0 ? 2 : STEPS_AT_ONCE;
        IntArrayList links = new IntArrayList((int) steps + 2);
        int link = cameBy;
        int nextGoal = 0;
        long ahead = 0;
        long tail = 0;
        while (tail < step) {
            int drawn = goal + links.size();
            int from = links.isEmpty() ? node : network.to(link);
            link = drawn < route.size() ? route.link(drawn) : cruising.nextLink(network, from, link, random);
            if (link == Cruising.NO_LINK) {
                return links.isEmpty() ? PARKED : new Cruise(Route.of(network, links), links.size());
            }
            links.add(link);
            if (ahead < steps * step) {
                ahead += network.millis(link);
                nextGoal = links.size();
            } else {
                tail += network.millis(link);
            }
        }
        return new Cruise(Route.of(network, links), nextGoal);
    }
}
