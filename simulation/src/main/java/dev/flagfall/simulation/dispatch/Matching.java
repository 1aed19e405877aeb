package dev.flagfall.simulation.dispatch;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Dispatch;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.Strategies;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** Pairs open requests with vacant vehicles. One instance serves all replications, so it keeps no run's state. */
public interface Matching {
    /** By the value of {@code dispatch.matching}. Each is built from the network and the radius in meters. */
    Map<String, BiFunction<RoadNetwork, Double, Matching>> STRATEGIES =
            Strategies.named(Map.of("nearest", NearestMatching::new));

    static Matching of(Dispatch settings, RoadNetwork network) {
        return Objects.requireNonNull(STRATEGIES.get(settings.matching())).apply(network, settings.radius());
    }

    /**
     * Gives pairs in which no request or vehicle appears twice.
     *
     * @param requests oldest first
     * @param earlier how many of them were already open at the last matching
     * @param vehicles in order of id
     */
    List<Match> match(
            long now,
            List<? extends Request> requests,
            int earlier,
            List<? extends Vacancy> vehicles,
            RandomStream random);

    /** Positions in the two lists. */
    record Match(int request, int vehicle) {}

    interface Request {
        int origin();

        boolean accepts(int fleet, long time);

        double fare(int fleet);
    }

    interface Vacancy {
        int fleet();

        /** The next node that it reaches. */
        int node();

        double metresToGo();
    }
}
