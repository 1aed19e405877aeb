package dev.flagfall.simulation.routing;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Traffic.Routing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The nodes within a road distance of each node, nearest first. A list grows only as far as it is read, and is kept
 * while a memory budget lasts. Safe to share between threads.
 */
public final class Nearby {
    private static final long BUDGET_BYTES = 72L << 20;
    private static final int FIRST_SIZE = 64;
    private static final int GROWTH = 4;

    private final RoadNetwork network;
    private final long[] millimetres;
    private final long radius;
    private final boolean outward;
    private final AtomicReferenceArray<Nodes> cache;
    private final AtomicLong bytes = new AtomicLong();

    /** Searches hold arrays as long as the network, so they are reused. */
    private final Queue<Search> idle = new ConcurrentLinkedQueue<>();

    /** The start of one node's list, in one array so that a scan waits for memory once. */
    private static final class Nodes {
        /** Each entry is a node, its distance in millimeters and its link. */
        static final int WIDTH = 3;

        final int[] entries;
        final boolean whole;

        Nodes(int[] entries, boolean whole) {
            this.entries = entries;
            this.whole = whole;
        }
    }

    private Nearby(RoadNetwork network, double radiusMetres, boolean outward) {
        this.network = network;
        this.millimetres = Router.costs(network, Routing.DISTANCE);
        this.radius = Math.round(radiusMetres * 1000);
        this.outward = outward;
        cache = new AtomicReferenceArray<>(network.nodes());
    }

    /** Lists of the nodes that can be reached from a node. */
    public static Nearby outward(RoadNetwork network, double radiusMetres) {
        return new Nearby(network, radiusMetres, true);
    }

    /** Lists of the nodes from which a node can be reached. */
    public static Nearby inward(RoadNetwork network, double radiusMetres) {
        return new Nearby(network, radiusMetres, false);
    }

    public Scan scan(int center) {
        Nodes known = cache.get(center);
        return new Scan(center, known == null ? search(center, FIRST_SIZE) : known);
    }

    /** A pass over one list, starting before the center itself. */
    public final class Scan {
        private final int center;
        private Nodes list;
        private int at = -Nodes.WIDTH;

        private Scan(int center, Nodes list) {
            this.center = center;
            this.list = list;
        }

        public boolean next() {
            at += Nodes.WIDTH;
            if (at == list.entries.length && !list.whole) {
                list = search(center, GROWTH * at / Nodes.WIDTH);
            }
            return at < list.entries.length;
        }

        public int node() {
            return list.entries[at];
        }

        /** The link between this node and the one before it on the way from or to the center, which has none. */
        public int link() {
            return list.entries[at + 2];
        }

        public double metres() {
            return list.entries[at + 1] / 1000.0;
        }
    }

    private Nodes search(int center, int size) {
        Search search = idle.poll();
        if (search == null) {
            search = new Search();
        }
        Nodes list = search.nearest(center, size);
        idle.add(search);
        keep(center, list);
        return list;
    }

    private final class Search {
        private final long[] best = new long[network.nodes()];
        private final int[] reachedBy = new int[network.nodes()];
        private final IntArrayList touched = new IntArrayList();

        Search() {
            Arrays.fill(best, radius + 1);
        }

        Nodes nearest(int center, int size) {
            IntArrayList entries = new IntArrayList();
            Frontier frontier = new Frontier();
            reach(center, 0, 0, frontier);
            while (!frontier.isEmpty() && entries.size() < Nodes.WIDTH * size) {
                int node = frontier.take();
                if (frontier.cost() == best[node]) {
                    entries.add(node);
                    entries.add((int) frontier.cost());
                    entries.add(reachedBy[node]);
                    expand(node, frontier);
                }
            }
            touched.forEach(node -> best[node] = radius + 1);
            touched.clear();
            return new Nodes(entries.toIntArray(), frontier.isEmpty());
        }

        private void expand(int node, Frontier frontier) {
            int first = outward ? network.firstOut(node) : network.firstIn(node);
            int end = outward ? network.firstOut(node + 1) : network.firstIn(node + 1);
            for (int i = first; i < end; i++) {
                int link = outward ? i : network.inLink(i);
                int neighbor = outward ? network.to(link) : network.from(link);
                long distance = frontier.cost() + millimetres[link];
                if (distance < best[neighbor]) {
                    reach(neighbor, distance, link, frontier);
                }
            }
        }

        private void reach(int node, long distance, int link, Frontier frontier) {
            best[node] = distance;
            reachedBy[node] = link;
            touched.add(node);
            frontier.add(node, distance);
        }
    }

    private void keep(int center, Nodes list) {
        if (bytes.get() < BUDGET_BYTES) {
            Nodes old = cache.getAndSet(center, list);
            bytes.addAndGet((long) Integer.BYTES * (list.entries.length - (old == null ? 0 : old.entries.length)));
        }
    }
}
