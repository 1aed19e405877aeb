package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Each fleet's fare multiplier in each zone. It follows the open requests for each available vehicle there, both summed
 * over the matchings since the last review. A matching without a vehicle counts as having one.
 */
final class SurgeRule {
    /** By zone and then fleet. */
    private final long[][] requests;

    private final long[][] vehicles;
    private int matchings;

    SurgeRule(World world) {
        requests = new long[world.zones().size()][world.fleets().size()];
        vehicles = new long[world.zones().size()][world.fleets().size()];
    }

    void count(World world, List<Call> open, List<Call> fresh, Offers available, long now) {
        ZoneMap zones = world.roads().zones();
        matchings++;
        for (List<Call> calls : List.of(open, fresh)) {
            for (Call call : calls) {
                long[] here = requests[zones.ofNode(call.origin())];
                Arrays.setAll(here, fleet -> here[fleet] + (call.accepts(fleet, now) ? 1 : 0));
            }
        }
        for (int vehicle = 0; vehicle < available.size(); vehicle++) {
            vehicles[zones.ofNode(available.node(vehicle))][available.fleet(vehicle)]++;
        }
    }

    boolean hasCounted() {
        return matchings > 0;
    }

    /** By zone and then fleet. The counts start again. */
    List<List<Double>> review(World world) {
        List<List<Double>> byZone = new ArrayList<>();
        for (int zone = 0; zone < requests.length; zone++) {
            List<Double> multipliers = new ArrayList<>();
            for (Fleet fleet : world.fleets()) {
                int i = multipliers.size();
                multipliers.add(
                        fleet.surge().multiplier((double) requests[zone][i] / Math.max(matchings, vehicles[zone][i])));
            }
            byZone.add(List.copyOf(multipliers));
            Arrays.fill(requests[zone], 0);
            Arrays.fill(vehicles[zone], 0);
        }
        matchings = 0;
        return List.copyOf(byZone);
    }
}
