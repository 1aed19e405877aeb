package dev.flagfall.simulation.dispatch;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.routing.Conditions;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;

/** The most matches that can be made, and among those the least pickup time in all. */
final class OptimalMatching implements Matching {
    private static final int VEHICLE_BITS = 24;

    private final Pickups pickups;

    OptimalMatching(RoadNetwork network, double[] radii) {
        pickups = new Pickups(network, radii);
    }

    @Override
    public List<Match> match(
            long now,
            List<? extends Request> requests,
            int earlier,
            Vacancies vehicles,
            Conditions conditions,
            RandomStream random) {
        Shortlists graph = new Shortlists(requests.size(), vehicles.size());
        pickups.forEach(now, requests, vehicles, conditions, graph);
        graph.closeList();
        return graph.transport.solve(ones(requests.size()), ones(vehicles.size())).stream()
                .map(shipment -> new Match(shipment.from(), shipment.to()))
                .toList();
    }

    @Override
    public boolean wantsVehiclesById() {
        return false;
    }

    private static int[] ones(int size) {
        int[] ones = new int[size];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** The others cannot take all of a request's n quickest vehicles, where there are n requests. So no more are kept. */
    private static final class Shortlists implements Pickups.Visitor {
        private final Transport transport;
        private final int longest;

        /** Those of the request in hand, with their times packed above them. */
        private final LongArrayList vehicles = new LongArrayList();

        private int request;

        Shortlists(int requests, int vehicles) {
            transport = new Transport(requests, vehicles);
            longest = requests;
        }

        @Override
        public void visit(int next, int vehicle, double metres, long millis) {
            if (next != request) {
                closeList();
                request = next;
            }
            vehicles.add(millis << VEHICLE_BITS | vehicle);
        }

        void closeList() {
            if (vehicles.size() > longest) {
                Arrays.sort(vehicles.elements(), 0, vehicles.size());
                vehicles.size(longest);
            }
            vehicles.forEach(packed ->
                    transport.allow(request, (int) (packed & ((1 << VEHICLE_BITS) - 1)), packed >>> VEHICLE_BITS));
            vehicles.clear();
        }
    }
}
