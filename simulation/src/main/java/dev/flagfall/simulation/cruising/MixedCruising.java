package dev.flagfall.simulation.cruising;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.demand.Travelers;
import dev.flagfall.simulation.traffic.ZoneMap;
import java.util.stream.IntStream;

/** Drives to a busy zone, drives within the zone, or stays, by chance. A busy zone has more requests than the mean. */
final class MixedCruising implements Cruising {
    private static final int SAMPLE_FOR_EACH_ZONE = 1000;

    private final Fleet.Idle odds;
    private final ZoneMap zones;
    private final int[] busy;

    MixedCruising(Fleet.Idle odds, ZoneMap zones, Travelers travelers) {
        this.odds = odds;
        this.zones = zones;
        int[] requests = new int[zones.zones()];
        // Drivers know the city, not the day, so the sample is the same under every seed.
        RandomStream sample = new RandomStream(0);
        for (int i = 0; i < SAMPLE_FOR_EACH_ZONE * requests.length; i++) {
            requests[zones.ofNode(travelers.somewhere(sample))]++;
        }
        busy = IntStream.range(0, requests.length)
                .filter(zone -> requests[zone] >= SAMPLE_FOR_EACH_ZONE)
                .toArray();
    }

    @Override
    public int nextStop(int node, RandomStream random) {
        double draw = random.uniform() * (odds.toBusyZone() + odds.withinZone() + odds.stay());
        if (draw < odds.toBusyZone()) {
            return zones.anyNode(busy[random.below(busy.length)], random);
        }
        return draw < odds.toBusyZone() + odds.withinZone() ? zones.anyNode(zones.ofNode(node), random) : node;
    }

    @Override
    public int nextLink(RoadNetwork network, int node, int cameBy, RandomStream random) {
        return NO_LINK;
    }
}
