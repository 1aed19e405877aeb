package dev.flagfall.simulation.transit;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TransitNetwork;
import dev.flagfall.config.city.TransitNetwork.Change;
import dev.flagfall.config.city.TransitNetwork.Stop;
import dev.flagfall.config.scenario.Transit;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The walks to, from and between stops. People walk along any road, against one-way traffic too. */
final class Walks {
    private final RoadNetwork roads;
    private final List<Stop> stops;
    private final Transit.Walk keys;
    private final double perSecond;
    private final Int2ObjectMap<List<Integer>> stopsAtNode = new Int2ObjectOpenHashMap<>();

    Walks(RoadNetwork roads, List<Stop> stops, Transit.Walk keys, double perSecond) {
        this.roads = roads;
        this.stops = stops;
        this.keys = keys;
        this.perSecond = perSecond;
        for (int stop = 0; stop < stops.size(); stop++) {
            stopsAtNode
                    .computeIfAbsent(stops.get(stop).node(), node -> new ArrayList<>())
                    .add(stop);
        }
    }

    Journey of(double metres) {
        return lasting(metres / keys.speed());
    }

    private Journey lasting(double seconds) {
        return new Journey(perSecond * seconds, 0, seconds, 0, 0, 0);
    }

    /** Between a node and each stop within reach of it. */
    List<Leg> near(int origin) {
        List<Leg> legs = new ArrayList<>();
        Int2DoubleMap best = new Int2DoubleLinkedOpenHashMap();
        best.defaultReturnValue(Math.nextUp(keys.toStop()));
        Queue<Visit> queue = new PriorityQueue<>();
        reach(origin, 0, best, queue);
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            int node = visit.place();
            if (visit.cost() > best.get(node)) {
                continue;
            }
            for (int stop : stopsAtNode.getOrDefault(node, List.of())) {
                double metres = visit.cost() + stops.get(stop).metresToNode();
                if (metres <= keys.toStop()) {
                    legs.add(new Leg(stop, of(metres)));
                }
            }
            for (int link = roads.firstOut(node); link < roads.firstOut(node + 1); link++) {
                reach(roads.to(link), visit.cost() + roads.length(link), best, queue);
            }
            for (int i = roads.firstIn(node); i < roads.firstIn(node + 1); i++) {
                reach(roads.from(roads.inLink(i)), visit.cost() + roads.length(roads.inLink(i)), best, queue);
            }
        }
        return legs;
    }

    private static void reach(int node, double metres, Int2DoubleMap best, Queue<Visit> queue) {
        if (metres < best.get(node)) {
            best.put(node, metres);
            queue.add(new Visit(metres, node));
        }
    }

    /**
     * By the stop at which a rider gets off: the stops at which they can board next, that one among them.
     *
     * @param feed whose stops come first, and are the only ones that riders walk from or to
     */
    List<List<Leg>> transfers(TransitNetwork feed) {
        List<Int2DoubleMap> seconds = Stream.<Int2DoubleMap>generate(() -> new Int2DoubleLinkedOpenHashMap(2))
                .limit(stops.size())
                .toList();
        List<Integer> eastward = IntStream.range(0, stops.size())
                .boxed()
                .sorted(Comparator.comparingDouble(stop -> stops.get(stop).x()))
                .toList();
        for (int i = 0; i < eastward.size(); i++) {
            int one = eastward.get(i);
            seconds.get(one).put(one, 0);
            for (int other : feed.stops().isEmpty() ? List.<Integer>of() : eastward.subList(i + 1, eastward.size())) {
                double metres = stops.get(one).metresTo(stops.get(other));
                if (stops.get(other).x() - stops.get(one).x() > keys.betweenStops()) {
                    break;
                } else if (metres <= keys.betweenStops()
                        && Math.min(one, other) < feed.stops().size()) {
                    seconds.get(one).put(other, metres / keys.speed());
                    seconds.get(other).put(one, metres / keys.speed());
                }
            }
        }
        for (Change change : feed.changes()) {
            double walk = stops.get(change.from()).metresTo(stops.get(change.to())) / keys.speed();
            seconds.get(change.from()).put(change.to(), change.seconds() > 0 ? change.seconds() : walk);
        }
        return seconds.stream()
                .map(from -> from.int2DoubleEntrySet().stream()
                        .filter(to -> Double.isFinite(to.getDoubleValue()))
                        .map(to -> new Leg(to.getIntKey(), lasting(to.getDoubleValue())))
                        .toList())
                .toList();
    }
}
