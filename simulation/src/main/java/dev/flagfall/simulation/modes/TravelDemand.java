package dev.flagfall.simulation.modes;

import dev.flagfall.config.city.OdTable;
import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.city.ZoneTable;
import dev.flagfall.config.scenario.Modes;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.traffic.ZoneMap;
import dev.flagfall.simulation.traffic.Zoning;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/** Gathers travelers of any source into pairs of zones, and finds what is wrong with these. */
public final class TravelDemand {
    private static final String FILE = "demand.trips";

    /** @param key the one to blame for it */
    private record Flow(double perSecond, String key) {}

    private final Scenario scenario;
    private final RoadNetwork roads;
    private final List<Travel.Zone> zones = new ArrayList<>();
    private final Int2IntMap zoneAtNode = new Int2IntOpenHashMap();
    private final Map<List<Integer>, Flow> flows = new LinkedHashMap<>();
    private final Map<String, String> mistakes = new LinkedHashMap<>();
    private double withinZones;
    private String source = FILE;

    public TravelDemand(Scenario scenario, RoadNetwork roads) {
        this.scenario = scenario;
        this.roads = roads;
    }

    /** Those of {@code modes.trips}. {@code nodeOf} is negative for an id that the roads lack. */
    public void addWritten(ToIntFunction<String> nodeOf) {
        source = "modes.trips";
        for (Map.Entry<String, Modes.Pair> entry : scenario.modes().trips().entrySet()) {
            Modes.Pair pair = entry.getValue();
            add(
                    Objects.requireNonNull(pair.from()),
                    Objects.requireNonNull(pair.to()),
                    nodeOf,
                    new Flow(Objects.requireNonNull(pair.perHour()) / 3600, source + "." + entry.getKey()));
        }
    }

    public void addTable(OdTable table, ToIntFunction<String> nodeOf) {
        double seconds = scenario.modes().period().toMillis() / 1000.0;
        table.pairs()
                .forEach(
                        pair -> add(pair.origin(), pair.destination(), nodeOf, new Flow(pair.trips() / seconds, FILE)));
    }

    private void add(String from, String to, ToIntFunction<String> nodeOf, Flow flow) {
        int start = nodeOf.applyAsInt(from);
        int end = nodeOf.applyAsInt(to);
        if (start < 0 || end < 0) {
            mistakes.putIfAbsent(flow.key, "the city's roads have no node or zone " + (start < 0 ? from : to));
        } else if (flow.perSecond > 0) {
            add(zone(from, start), zone(to, end), flow);
        }
    }

    /** Those of {@code modes.period} from {@code demand.from}, or else all, over the time that they span. */
    public void addRecords(TripTable trips) {
        ZoneMap map = cut();
        LocalDateTime from = scenario.demand().from();
        long period = scenario.modes().period().toSeconds();
        long start = from == null ? trips.pickup(0) : TripTable.secondOf(from);
        long seconds = from == null ? Math.max(period, trips.pickup(trips.size() - 1) - start + 1) : period;
        source = from == null ? FILE : "demand.from";
        for (int trip = trips.firstFrom(start); trip < trips.firstFrom(start + seconds); trip++) {
            add(map.ofNode(trips.origin(trip)), map.ofNode(trips.destination(trip)), new Flow(1.0 / seconds, FILE));
        }
    }

    /** {@code demand.perMinute} between any two nodes that lie in different zones. */
    public void addGenerated() {
        source = "demand.perMinute";
        ZoneMap map = cut();
        double[] nodes = new double[map.zones()];
        double pairs = (double) roads.nodes() * roads.nodes();
        for (int zone = 0; zone < nodes.length; zone++) {
            nodes[zone] = (double) map.nodes(zone).count();
            pairs -= nodes[zone] * nodes[zone];
        }
        double each = scenario.demand().perMinute() / 60 / pairs;
        for (int from = 0; from < nodes.length && each > 0; from++) {
            for (int to = 0; to < nodes.length; to++) {
                if (from != to) {
                    add(from, to, new Flow(each * nodes[from] * nodes[to], source));
                }
            }
        }
    }

    /** Each zone goes by the id of the node in its middle. */
    private ZoneMap cut() {
        List<String> names = ZoneMap.numbered(Math.min(scenario.modes().zones(), roads.nodes()));
        ZoneMap map = new ZoneMap(roads, new ZoneTable(names, Zoning.split(roads, names.size(), false)));
        for (int zone = 0; zone < map.zones(); zone++) {
            zone(roads.id(map.middle(zone)), map.middle(zone));
        }
        return map;
    }

    private int zone(String name, int node) {
        if (!zoneAtNode.containsKey(node)) {
            zoneAtNode.put(node, zones.size());
            zones.add(new Travel.Zone(name, node));
        }
        return zoneAtNode.get(node);
    }

    private void add(int from, int to, Flow flow) {
        if (from == to) {
            withinZones += flow.perSecond;
        } else {
            flows.merge(List.of(from, to), flow, (old, more) -> new Flow(old.perSecond + more.perSecond, old.key));
        }
    }

    /**
     * It can be solved only if there are then no {@link #mistakes}.
     *
     * @param open the nodes that a route may pass
     */
    public Travel travel(IntPredicate open) {
        if (zones.size() > Travel.MOST_ZONES) {
            mistakes.put(
                    source, "has " + zones.size() + " origins and destinations, and the limit is " + Travel.MOST_ZONES);
            return Travel.of(roads, open, List.of(), List.of());
        }
        if (flows.isEmpty() && mistakes.isEmpty()) {
            mistakes.put(source, "gives nobody who travels from one zone to another");
        }
        List<Travel.Pair> pairs = new ArrayList<>();
        flows.forEach((ends, flow) -> pairs.add(new Travel.Pair(ends.get(0), ends.get(1), flow.perSecond)));
        Travel travel = Travel.of(roads, open, List.copyOf(zones), pairs);
        Map<String, List<Travel.Pair>> cutOff = new LinkedHashMap<>();
        for (Travel.Pair pair : pairs) {
            if (Double.isInfinite(travel.seconds(pair) + travel.secondsBack(pair))) {
                String key = Objects.requireNonNull(flows.get(List.of(pair.from(), pair.to()))).key;
                cutOff.computeIfAbsent(key, unused -> new ArrayList<>()).add(pair);
            }
        }
        cutOff.forEach((key, lost) -> mistakes.put(key, unreachable(travel, lost)));
        return travel;
    }

    private String unreachable(Travel travel, List<Travel.Pair> pairs) {
        Travel.Pair first = pairs.get(0);
        String from = zones.get(first.from()).name();
        String to = zones.get(first.to()).name();
        String cause = Double.isInfinite(travel.seconds(first))
                ? to + " is unreachable from " + from + ": no road leads there"
                : from + " is unreachable from " + to + ": no road leads back, so cars could not return";
        return cause + (pairs.size() > 1 ? " (the first of " + pairs.size() + " pairs that are cut off)" : "");
    }

    /** By key. */
    public Map<String, String> mistakes() {
        return mistakes;
    }

    public List<String> warnings() {
        double all = withinZones
                + flows.values().stream().mapToDouble(Flow::perSecond).sum();
        return withinZones == 0
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "%.1f%% of the trips end in the zone where they start, and are left out.",
                        100 * withinZones / all));
    }
}
