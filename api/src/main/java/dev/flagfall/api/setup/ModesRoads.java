package dev.flagfall.api.setup;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.Projection;
import dev.flagfall.config.scenario.Modes;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/**
 * The roads of a mode equilibrium, which need not be connected.
 *
 * @param open the nodes that a route may pass
 * @param nodeOf by id, and negative for an unknown one
 * @param nodeOfZone likewise, where the id may be a zone's
 */
record ModesRoads(
        RoadNetwork network,
        Projection projection,
        IntPredicate open,
        ToIntFunction<String> nodeOf,
        ToIntFunction<String> nodeOfZone) {

    /** Where a node without a position is put, in meters, so that no stop is near it. */
    private static final double NOWHERE = 1e8;

    static ModesRoads of(NetworkFile file) {
        return new ModesRoads(file.network(), file.projection(), node -> true, file::node, file::node);
    }

    static ModesRoads of(RoadNetwork network) {
        Map<String, Integer> numbers = new HashMap<>();
        for (int node = 0; node < network.nodes(); node++) {
            numbers.put(network.id(node), node);
        }
        ToIntFunction<String> nodeOf = id -> numbers.getOrDefault(id, -1);
        return new ModesRoads(network, Projection.Planar.AS_IS, node -> true, nodeOf, nodeOf);
    }

    /** Each must have all of its keys. */
    static ModesRoads of(Collection<Modes.Link> links) {
        RoadNetwork.Builder roads = new RoadNetwork.Builder();
        Map<String, Integer> numbers = new HashMap<>();
        for (Modes.Link link : links) {
            int from = numbers.computeIfAbsent(Objects.requireNonNull(link.from()), id -> roads.node(id, 0, 0));
            int to = numbers.computeIfAbsent(Objects.requireNonNull(link.to()), id -> roads.node(id, 0, 0));
            double metres = Objects.requireNonNull(link.distance());
            double seconds = Objects.requireNonNull(link.time()).toMillis() / 1000.0;
            roads.link(from, to, metres, seconds);
            if (!link.oneWay()) {
                roads.link(to, from, metres, seconds);
            }
        }
        return of(roads.build());
    }

    /** With every node and link of the file, at free flow. */
    static ModesRoads of(LinkNetwork file) {
        Optional<Projection> globe = file.nodes().stream()
                .filter(node -> Double.isFinite(node.lon() + node.lat()))
                .findFirst()
                .map(node -> Projection.Geographic.around(node.lon(), node.lat()));
        RoadNetwork.Builder roads = new RoadNetwork.Builder();
        for (LinkNetwork.Node node : file.nodes()) {
            double x = globe.map(plane -> plane.east(node.lon())).orElse(node.x());
            double y = globe.map(plane -> plane.north(node.lat())).orElse(node.y());
            roads.node(node.id(), Double.isNaN(x) ? NOWHERE : x, Double.isNaN(y) ? NOWHERE : y);
        }
        for (LinkNetwork.Link link : file.links()) {
            double seconds = link.freeFlowTime() * file.secondsPerTime();
            // Files close a link by giving it an absurd time.
            if (seconds < Integer.MAX_VALUE / 1000.0) {
                roads.link(link.from(), link.to(), link.length() * file.metresPerLength(), seconds);
            }
        }
        return new ModesRoads(
                roads.build(),
                globe.orElse(Projection.Planar.AS_IS),
                node -> file.nodes().get(node).through(),
                file::node,
                file::centroid);
    }
}
