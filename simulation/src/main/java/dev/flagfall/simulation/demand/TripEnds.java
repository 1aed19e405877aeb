package dev.flagfall.simulation.demand;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.City;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.fork.Shared;

/** Where generated trips begin and end. It keeps no state. */
@Shared
public interface TripEnds {

    int origin(RandomStream random);

    /** Never the origin itself. */
    int destination(int origin, RandomStream random);

    static TripEnds of(City city, RoadNetwork network) {
        boolean even = city.center().origins() == 1 && city.center().destinations() == 1 && city.tripLength() == null;
        return even ? new Anywhere(network.nodes()) : new Gravity(city, network);
    }

    /** Every pair of nodes is as likely as any other. */
    record Anywhere(int nodes) implements TripEnds {
        @Override
        public int origin(RandomStream random) {
            return random.below(nodes);
        }

        @Override
        public int destination(int origin, RandomStream random) {
            return (origin + 1 + random.below(nodes - 1)) % nodes;
        }
    }
}
