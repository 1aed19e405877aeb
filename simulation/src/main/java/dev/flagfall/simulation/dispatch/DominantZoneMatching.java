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
            Vacancies vehicles,
            Conditions conditions,
            RandomStream random) {
        int[] choice = new int[requests.size()];
        Arrays.fill(choice, NOBODY);
        long[] times = new long[requests.size()];
        pickups.forEachNearest(now, requests, vehicles, conditions, (request, vehicle, metres, millis) -> {
            if (choice[request] == NOBODY || millis < times[request]) {
                choice[request] = vehicle;
                times[request] = millis;
            }
        });
        return IntStream.range(0, choice.length)
                .filter(request -> choice[request] != NOBODY)
                .mapToObj(request -> new Match(request, choice[request]))
                .toList();
    }

    @Override
    public boolean wantsVehiclesById() {
        return false;
    }
}
