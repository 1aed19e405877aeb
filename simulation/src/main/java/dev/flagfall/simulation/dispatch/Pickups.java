package dev.flagfall.simulation.dispatch;

import static dev.flagfall.simulation.dispatch.NodeQueues.EMPTY;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.routing.Conditions;
import dev.flagfall.simulation.routing.Nearby;
import java.util.Arrays;
import java.util.List;

/** Finds the pickups that could be made: those within the radius, by a fleet that the passenger accepts. */
final class Pickups {
    interface Visitor {
        /** Time is reckoned along the shortest road. */
        void visit(int request, int vehicle, double metres, long millis);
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
            List<? extends Matching.Vacancy> vehicles,
            Conditions conditions,
            Visitor visitor) {
        if (requests.isEmpty() || vehicles.isEmpty()) {
            return;
        }
        NodeQueues vacant = new NodeQueues(network.nodes(), vehicles.size());
        for (int vehicle = vehicles.size() - 1; vehicle >= 0; vehicle--) {
            vacant.pushFront(vehicles.get(vehicle).node(), vehicle);
        }
        long[] millisFrom = new long[network.nodes()];
        for (int index = 0; index < requests.size(); index++) {
            Matching.Request request = requests.get(index);
            int origin = request.origin();
            for (Nearby.Scan scan = inward.scan(origin); scan.next() && scan.metres() <= radii[origin]; ) {
                int node = scan.node();
                millisFrom[node] =
                        node == origin ? 0 : conditions.millis(scan.link()) + millisFrom[network.to(scan.link())];
                for (int each = vacant.first(node); each != EMPTY; each = vacant.behind(each)) {
                    Matching.Vacancy vehicle = vehicles.get(each);
                    double metres = scan.metres() + vehicle.metresToGo();
                    if (metres <= radii[origin] && request.accepts(vehicle.fleet(), now)) {
                        visitor.visit(index, each, metres, millisFrom[node] + vehicle.millisToGo());
                    }
                }
            }
        }
    }
}
