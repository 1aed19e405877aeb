package dev.flagfall.simulation.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The transportation problem on a sparse graph: ship as much as can be shipped, at the least cost. Each source in turn
 * sends its supply along shortest augmenting paths, which potentials keep nonnegative. What cannot be shipped goes to a
 * dump that costs more than any path. An instance solves once.
 */
public final class Transport {
    /** Whole supplies and demands give whole amounts. */
    public record Shipment(int from, int to, double amount) {}

    private static final class Edge {
        final Stop source;
        final Stop sink;
        final long cost;
        double flow;

        Edge(Stop source, Stop sink, long cost) {
            this.source = source;
            this.sink = sink;
            this.cost = cost;
        }
    }

    /** A source or a sink, with what the search numbered {@code search} found out about it. */
    private static class Stop {
        final int index;

        /** All of a source's, and those of a sink that carry something. */
        final List<Edge> edges = new ArrayList<>();

        long potential;
        int search;
        long distance;

        @Nullable
        Edge reachedBy;

        Stop(int index) {
            this.index = index;
        }
    }

    private record Visit(long distance, Stop sink) {}

    private static final Comparator<Visit> NEAREST_FIRST =
            Comparator.comparingLong(Visit::distance).thenComparingInt(visit -> visit.sink.index);

    private final @Nullable Stop[] sources;
    private final @Nullable Stop[] sinks;
    private final Queue<Visit> frontier = new PriorityQueue<>(NEAREST_FIRST);
    private long dearest;
    private int search;

    public Transport(int sources, int sinks) {
        this.sources = new Stop[sources];
        this.sinks = new Stop[sinks + 1];
    }

    /** Opens a way, at a cost for each unit that is not negative. */
    public void allow(int from, int to, long cost) {
        Stop source = stop(sources, from);
        source.edges.add(new Edge(source, stop(sinks, to), cost));
        dearest = Math.max(dearest, cost);
    }

    private static Stop stop(@Nullable Stop[] stops, int index) {
        Stop stop = stops[index];
        if (stop == null) {
            stop = new Stop(index);
            stops[index] = stop;
        }
        return stop;
    }

    List<Shipment> solve(int[] supplies, int[] demands) {
        return solve(
                Arrays.stream(supplies).asDoubleStream().toArray(),
                Arrays.stream(demands).asDoubleStream().toArray());
    }

    /** The shipments in order of source. */
    public List<Shipment> solve(double[] supplies, double[] demands) {
        int dump = demands.length;
        double[] room = Arrays.copyOf(demands, dump + 1);
        room[dump] = Double.POSITIVE_INFINITY;
        long dumping = 1 + dearest * Math.min(supplies.length, demands.length);
        List<Stop> linked = Arrays.stream(sources).filter(Objects::nonNull).toList();
        for (Stop source : linked) {
            allow(source.index, dump, dumping);
            for (double left = supplies[source.index]; left > 0; ) {
                Stop end = nearestWithRoom(source, room);
                double amount = push(end, Math.min(left, room[end.index]));
                room[end.index] -= amount;
                left -= amount;
            }
        }
        return linked.stream()
                .flatMap(source -> source.edges.stream())
                .filter(edge -> edge.flow > 0 && edge.sink.index != dump)
                .map(edge -> new Shipment(edge.source.index, edge.sink.index, edge.flow))
                .toList();
    }

    /** From a full sink, the search goes on to the sources that ship to it, since they could ship elsewhere. */
    private Stop nearestWithRoom(Stop start, double[] room) {
        search++;
        frontier.clear();
        List<Stop> sourcesSeen = new ArrayList<>(List.of(start));
        List<Stop> fullSinks = new ArrayList<>();
        expand(start, 0, null);
        Visit visit = frontier.remove();
        for (; room[visit.sink.index] == 0; visit = frontier.remove()) {
            if (visit.distance == visit.sink.distance) {
                fullSinks.add(visit.sink);
                for (Edge edge : visit.sink.edges) {
                    if (edge.source.search != search) {
                        sourcesSeen.add(edge.source);
                        expand(edge.source, visit.distance, edge);
                    }
                }
            }
        }
        long length = visit.distance;
        sourcesSeen.forEach(source -> source.potential += length - source.distance);
        fullSinks.forEach(sink -> sink.potential -= length - sink.distance);
        return visit.sink;
    }

    private void expand(Stop source, long distance, @Nullable Edge reachedBy) {
        reach(source, distance, reachedBy);
        for (Edge edge : source.edges) {
            long further = distance + edge.cost - source.potential - edge.sink.potential;
            if (edge.sink.search != search || further < edge.sink.distance) {
                reach(edge.sink, further, edge);
                frontier.add(new Visit(further, edge.sink));
            }
        }
    }

    private void reach(Stop stop, long distance, @Nullable Edge by) {
        stop.search = search;
        stop.distance = distance;
        stop.reachedBy = by;
    }

    /** Sends up to that much along the path just found, and returns how much went. */
    private static double push(Stop end, double most) {
        double amount = most;
        for (Edge undone = forward(end).source.reachedBy;
                undone != null;
                undone = forward(undone.sink).source.reachedBy) {
            amount = Math.min(amount, undone.flow);
        }
        Edge edge = forward(end);
        ship(edge, amount);
        for (Edge undone = edge.source.reachedBy; undone != null; undone = edge.source.reachedBy) {
            ship(undone, -amount);
            edge = forward(undone.sink);
            ship(edge, amount);
        }
        return amount;
    }

    private static Edge forward(Stop sink) {
        return Objects.requireNonNull(sink.reachedBy);
    }

    private static void ship(Edge edge, double more) {
        if (edge.flow == 0) {
            edge.sink.edges.add(edge);
        }
        edge.flow += more;
        if (edge.flow == 0) {
            edge.sink.edges.remove(edge);
        }
    }
}
