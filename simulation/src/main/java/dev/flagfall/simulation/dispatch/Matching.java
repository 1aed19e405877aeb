package dev.flagfall.simulation.dispatch;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.plugin.MatchingStrategy;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.Strategies;
import dev.flagfall.simulation.fork.Shared;
import dev.flagfall.simulation.routing.Conditions;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;

/** Pairs open requests with vacant vehicles. One instance serves all replications, so it keeps no run's state. */
@Shared
public interface Matching {
    /** By the value of {@code dispatch.matching}. Each is built from the network and, by node, the radius in meters of a request made there. */
    Map<String, BiFunction<RoadNetwork, double[], Matching>> STRATEGIES = Strategies.named(Map.of(
            "nearest",
            NearestMatching::new,
            "dominantZone",
            DominantZoneMatching::new,
            "optimal",
            OptimalMatching::new));

    static Matching of(Scenario scenario, RoadNetwork network, ZoneMap zones) {
        double[] byZone = zones.names().stream()
                .mapToDouble(name -> scenario.inZone(name).dispatch().radius())
                .toArray();
        double[] radii = new double[network.nodes()];
        Arrays.setAll(radii, node -> byZone[zones.ofNode(node)]);
        MatchingStrategy own =
                PluggedMatching.installed().get(scenario.dispatch().matching());
        return own == null
                ? Objects.requireNonNull(STRATEGIES.get(scenario.dispatch().matching()))
                        .apply(network, radii)
                : new PluggedMatching(
                        own, network, radii, List.copyOf(scenario.fleets().keySet()));
    }

    static Collection<MatchingStrategy> plugIns() {
        return PluggedMatching.installed().values();
    }

    /** Of the built-in strategies and the user's own. */
    static Set<String> names() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(STRATEGIES.keySet());
        names.addAll(PluggedMatching.installed().keySet());
        return names;
    }

    /**
     * Gives pairs in which no request or vehicle appears twice.
     *
     * @param requests oldest first within each zone
     * @param earlier how many, at the head of the list, were already open at their zone's last matching
     * @param vehicles zone by zone, unless the strategy {@link #wantsVehiclesById}
     */
    List<Match> match(
            long now,
            List<? extends Request> requests,
            int earlier,
            Vacancies vehicles,
            Conditions conditions,
            RandomStream random);

    /** Sorting them is a good part of a large city's run time. */
    boolean wantsVehiclesById();

    /** Positions in the two lists. */
    record Match(int request, int vehicle) {}

    interface Request {
        int origin();

        /** In milliseconds since the run began. */
        long madeAt();

        boolean accepts(int fleet, long time);

        double fare(int fleet);
    }

    /** The available vehicles, each known by its place from 0. */
    interface Vacancies {
        int size();

        int fleet(int vehicle);

        /** The next node that it reaches, or that of its drop-off. */
        int node(int vehicle);

        double metresToGo(int vehicle);

        long millisToGo(int vehicle);
    }
}
