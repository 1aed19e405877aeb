package dev.flagfall.simulation.traffic;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.ZoneTable;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.fork.Shared;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which zone each node is in, and what follows from that. */
@Shared
public final class ZoneMap {
    /** So that a zone whose links all have length 0 still has a density and a speed. */
    private static final double LEAST_METRES = 1;

    private final RoadNetwork network;
    private final ZoneTable table;
    private final List<IntArrayList> nodes;
    private final int[] zoneOfLink;
    private final int[] middles;
    private final double[] laneMetres;
    private final double[] laneSeconds;

    public ZoneMap(RoadNetwork network, ZoneTable table) {
        this.network = network;
        this.table = table;
        nodes = Stream.generate(IntArrayList::new).limit(table.names().size()).toList();
        for (int node = 0; node < network.nodes(); node++) {
            nodes.get(ofNode(node)).add(node);
        }
        middles = IntStream.range(0, zones()).map(this::findMiddle).toArray();
        zoneOfLink = new int[network.links()];
        laneMetres = new double[zones()];
        laneSeconds = new double[zones()];
        for (int link = 0; link < network.links(); link++) {
            int zone = ofNode(network.to(link));
            zoneOfLink[link] = zone;
            laneMetres[zone] += network.lanes(link) * Math.max(LEAST_METRES, network.length(link));
            laneSeconds[zone] += network.lanes(link) * network.millis(link) / 1000;
        }
    }

    /** Zones that only share out the work need not be connected, and keep their straight cuts. */
    public static ZoneMap of(Scenario scenario, Place place) {
        if (place.zones() != null) {
            return new ZoneMap(place.network(), place.zones());
        }
        boolean matter = scenario.speedsVary()
                || scenario.relocation().enabled()
                || !scenario.zones().isEmpty();
        List<String> names = names(scenario, place);
        return new ZoneMap(place.network(), new ZoneTable(names, Zoning.split(place.network(), names.size(), matter)));
    }

    /** A network with fewer nodes than {@code traffic.zones} gets a zone for each. */
    public static List<String> names(Scenario scenario, Place place) {
        return place.zones() != null
                ? place.zones().names()
                : numbered(Math.min(scenario.traffic().zones(), place.network().nodes()));
    }

    public static List<String> numbered(int zones) {
        return IntStream.rangeClosed(1, zones).mapToObj(number -> "z" + number).toList();
    }

    public int zones() {
        return nodes.size();
    }

    public List<String> names() {
        return table.names();
    }

    public int ofNode(int node) {
        return table.ofNode(node);
    }

    /** A link belongs to the zone of its end node. */
    public int ofLink(int link) {
        return zoneOfLink[link];
    }

    public IntStream nodes(int zone) {
        return nodes.get(zone).intStream();
    }

    public int anyNode(int zone, RandomStream random) {
        return nodes.get(zone).getInt(random.below(nodes.get(zone).size()));
    }

    /** The node nearest to the mean of the zone's nodes. */
    public int middle(int zone) {
        return middles[zone];
    }

    /** That node's name in the network's file. */
    public String middleId(int zone) {
        return network.id(middles[zone]);
    }

    private int findMiddle(int zone) {
        double x = nodes(zone).mapToDouble(network::x).average().orElseThrow();
        double y = nodes(zone).mapToDouble(network::y).average().orElseThrow();
        return nodes(zone)
                .boxed()
                .min(Comparator.comparingDouble(node -> StrictMath.hypot(network.x(node) - x, network.y(node) - y)))
                .orElseThrow();
    }

    /** The links that lead from the zone into others. */
    public IntStream exits(int zone) {
        return nodes(zone)
                .flatMap(node -> IntStream.range(network.firstOut(node), network.firstOut(node + 1)))
                .filter(link -> ofLink(link) != zone);
    }

    /** The other zones that have a link into this one. */
    public IntStream upstream(int zone) {
        return nodes(zone)
                .flatMap(node -> IntStream.range(network.firstIn(node), network.firstIn(node + 1)))
                .map(i -> ofNode(network.from(network.inLink(i))))
                .filter(other -> other != zone)
                .sorted()
                .distinct();
    }

    public double laneKm(int zone) {
        return laneMetres[zone] / 1000;
    }

    /** The mean free-flow speed of the zone's lanes, in meters a second. */
    public double linkSpeed(int zone) {
        return laneMetres[zone] / laneSeconds[zone];
    }
}
