package dev.flagfall.simulation.dispatch;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.routing.Conditions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Each passenger takes the quickest of the vehicles to which no other passenger is nearer. The earlier in its list
 * breaks either tie.
 */
final class DominantZoneMatching implements Matching {
    private static final int NOBODY = -1;

    private final Pickups pickups;

    DominantZoneMatching(RoadNetwork network, double[] radii) {
        pickups = new Pickups(network, radii);
    }

    @Override
    public List<Match> match(
            long now,
            List<? extends Request> requests,
            int earlier,
            List<? extends Vacancy> vehicles,
            Conditions conditions,
            RandomStream random) {
        int[] claimant = nobody(vehicles.size());
        double[] distances = new double[vehicles.size()];
        long[] times = new long[vehicles.size()];
        pickups.forEach(now, requests, vehicles, conditions, (request, vehicle, metres, millis) -> {
            if (claimant[vehicle] == NOBODY || metres < distances[vehicle]) {
                claimant[vehicle] = request;
                distances[vehicle] = metres;
                times[vehicle] = millis;
            }
        });
        int[] choice = nobody(requests.size());
        for (int vehicle = 0; vehicle < claimant.length; vehicle++) {
            int request = claimant[vehicle];
            if (request != NOBODY && (choice[request] == NOBODY || times[vehicle] < times[choice[request]])) {
                choice[request] = vehicle;
            }
        }
        return IntStream.range(0, choice.length)
                .filter(request -> choice[request] != NOBODY)
                .mapToObj(request -> new Match(request, choice[request]))
                .toList();
    }

    @Override
    public boolean wantsVehiclesById() {
        return false;
    }

    private static int[] nobody(int size) {
        int[] places = new int[size];
        Arrays.fill(places, NOBODY);
        return places;
    }
}
