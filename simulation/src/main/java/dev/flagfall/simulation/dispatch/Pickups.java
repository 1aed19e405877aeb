package dev.flagfall.simulation.dispatch;

import static dev.flagfall.simulation.dispatch.NodeQueues.EMPTY;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.routing.Conditions;
import dev.flagfall.simulation.routing.Nearby;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** Finds the pickups that could be made: those within the radius, by a fleet that the passenger accepts. */
final class Pickups {
    interface Visitor {
        /** Time is reckoned along the shortest road. */
        void visit(int request, int vehicle, double metres, long millis);
    }

    /** The shortest road from a node to the request with that index. */
    private record Way(int node, int index, Matching.Request request, double radius, double metres, long millis) {
        boolean allows(double pickupMetres, int fleet, long now) {
            return pickupMetres <= radius && request.accepts(fleet, now);
        }
    }

    private final RoadNetwork network;
    private final double[] radii;
    private final Nearby inward;

    Pickups(RoadNetwork network, double[] radii) {
        this.network = network;
        this.radii = radii;
        inward = Nearby.inward(network, Arrays.stream(radii).max().orElseThrow());
    }

    /** Visits each pair once, in the order of the requests. */
    void forEach(
            long now,
            List<? extends Matching.Request> requests,
            Matching.Vacancies vehicles,
            Conditions conditions,
            Visitor visitor) {
        if (requests.isEmpty() || vehicles.size() == 0) {
            return;
        }
        NodeQueues vacant = new NodeQueues(network.nodes(), vehicles.size());
        for (int vehicle = vehicles.size() - 1; vehicle >= 0; vehicle--) {
            vacant.pushFront(vehicles.node(vehicle), vehicle);
        }
        forEachWay(requests, conditions, vacant::isAnyAt, way -> {
            for (int each = vacant.first(way.node); each != EMPTY; each = vacant.behind(each)) {
                double metres = way.metres + vehicles.metresToGo(each);
                if (way.allows(metres, vehicles.fleet(each), now)) {
                    visitor.visit(way.index, each, metres, way.millis + vehicles.millisToGo(each));
                }
            }
        });
    }

    /** Visits each vehicle's nearest request, or the first of several, in the order of the vehicles. */
    void forEachNearest(
            long now,
            List<? extends Matching.Request> requests,
            Matching.Vacancies vehicles,
            Conditions conditions,
            Visitor visitor) {
        if (requests.isEmpty()) {
            return;
        }
        boolean[] hasVehicle = new boolean[network.nodes()];
        for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
            hasVehicle[vehicles.node(vehicle)] = true;
        }
        List<Way> ways = new ArrayList<>();
        forEachWay(requests, conditions, node -> hasVehicle[node], ways::add);
        NodeQueues from = new NodeQueues(network.nodes(), ways.size());
        for (int way = ways.size() - 1; way >= 0; way--) {
            from.pushFront(ways.get(way).node, way);
        }
        for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
            if (from.isAnyAt(vehicles.node(vehicle))) {
                double toGo = vehicles.metresToGo(vehicle);
                Way nearest = null;
                for (int each = from.first(vehicles.node(vehicle)); each != EMPTY; each = from.behind(each)) {
                    Way way = ways.get(each);
                    if ((nearest == null || way.metres + toGo < nearest.metres + toGo)
                            && way.allows(way.metres + toGo, vehicles.fleet(vehicle), now)) {
                        nearest = way;
                    }
                }
                if (nearest != null) {
                    visitor.visit(
                            nearest.index,
                            vehicle,
                            nearest.metres + toGo,
                            nearest.millis + vehicles.millisToGo(vehicle));
                }
            }
        }
    }

    /** From those nodes within each request's radius, in the order of the requests. */
    private void forEachWay(
            List<? extends Matching.Request> requests, Conditions conditions, IntPredicate from, Consumer<Way> action) {
        long[] millisFrom = new long[network.nodes()];
        for (int index = 0; index < requests.size(); index++) {
            Matching.Request request = requests.get(index);
            int origin = request.origin();
            for (Nearby.Scan scan = inward.scan(origin); scan.next() && scan.metres() <= radii[origin]; ) {
                int node = scan.node();
                millisFrom[node] =
                        node == origin ? 0 : conditions.millis(scan.link()) + millisFrom[network.to(scan.link())];
                if (from.test(node)) {
                    action.accept(new Way(node, index, request, radii[origin], scan.metres(), millisFrom[node]));
                }
            }
        }
    }
}
