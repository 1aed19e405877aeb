package dev.flagfall.simulation.transit;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TransitNetwork.Call;
import dev.flagfall.config.city.TransitNetwork.Line;
import dev.flagfall.config.city.TransitNetwork.Stop;
import dev.flagfall.config.scenario.Transit;
import dev.flagfall.simulation.routing.FastestWays;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The lines that a scenario itself gives. They stop at nodes, and lines that share a node share a stop. */
final class WrittenLines {
    private static final int MOST_STOPS = 1000;

    private final RoadNetwork roads;
    private final List<Stop> stops;
    private final Map<String, Integer> stopAtNode = new LinkedHashMap<>();

    /** Adds the stops of these lines, which must have no {@link #mistakes}, to the list. */
    WrittenLines(Transit transit, RoadNetwork roads, List<Stop> stops) {
        this.roads = roads;
        this.stops = stops;
        nodes(transit, roads).forEach((id, node) -> {
            stopAtNode.put(id, stops.size());
            stops.add(new Stop(id, roads.x(node), roads.y(node), node, 0));
        });
    }

    /** By id, those that are stops. */
    private static Map<String, Integer> nodes(Transit transit, RoadNetwork roads) {
        Map<String, Integer> nodes = new LinkedHashMap<>();
        transit.lines().values().forEach(line -> stopsOf(line).forEach(id -> nodes.put(id, -1)));
        for (int node = 0; node < roads.nodes() && !nodes.isEmpty(); node++) {
            nodes.replace(roads.id(node), node);
        }
        nodes.values().removeIf(node -> node < 0);
        return nodes;
    }

    private static List<String> stopsOf(Transit.Line line) {
        return Objects.requireNonNullElse(line.stops(), List.of());
    }

    /** What is wrong with them, by key. */
    static Map<String, String> mistakes(Transit transit, RoadNetwork roads) {
        Map<String, String> mistakes = new LinkedHashMap<>();
        Map<String, Integer> nodes = nodes(transit, roads);
        transit.lines().forEach((name, line) -> {
            String key = "transit.lines." + name;
            List<String> ids = stopsOf(line);
            if (ids.size() < 2 || ids.size() > MOST_STOPS) {
                mistakes.put(key, "needs stops, a list of 2 to " + MOST_STOPS + " nodes such as [1, 3, 12]");
            } else if (line.minutes() != null && line.minutes().size() != ids.size() - 1) {
                mistakes.put(
                        key + ".minutes",
                        "expected " + (ids.size() - 1) + " for " + ids.size() + " stops, found "
                                + line.minutes().size());
            }
            ids.stream()
                    .filter(id -> !nodes.containsKey(id))
                    .findFirst()
                    .ifPresent(id -> mistakes.put(key + ".stops", "the city's roads have no node " + id));
        });
        return mistakes;
    }

    /** @param speed for a line without times */
    Line line(String name, Transit.Line keys, double speed) {
        List<Integer> hops =
                new ArrayList<>(IntStream.range(0, stopsOf(keys).size()).boxed().toList());
        List<List<Call>> patterns = new ArrayList<>(List.of(pattern(keys, hops, speed)));
        if (!keys.oneWay()) {
            Collections.reverse(hops);
            patterns.add(pattern(keys, hops, speed));
        }
        return new Line(name, patterns);
    }

    /** @param order places in the line's list of stops */
    private List<Call> pattern(Transit.Line keys, List<Integer> order, double speed) {
        List<Call> calls = new ArrayList<>();
        double seconds = 0;
        double metres = 0;
        for (int i = 0; i < order.size(); i++) {
            int stop = Objects.requireNonNull(stopAtNode.get(stopsOf(keys).get(order.get(i))));
            if (i > 0) {
                double hop = metres(stops.get(calls.get(i - 1).stop()), stops.get(stop));
                metres += hop;
                seconds += keys.minutes() == null
                        ? hop / speed
                        : 60 * keys.minutes().get(Math.min(order.get(i - 1), order.get(i)));
            }
            calls.add(new Call(
                    stop, seconds, seconds, metres, 1000.0 / keys.headway().toMillis(), true));
        }
        return calls;
    }

    /** By road, or in a straight line where no road leads. */
    private double metres(Stop from, Stop to) {
        double byRoad = new FastestWays(roads, from.node(), node -> true).metres(to.node());
        return Double.isFinite(byRoad) ? byRoad : from.metresTo(to);
    }
}
