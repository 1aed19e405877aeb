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

    /** The start of one node's list. */
    private static final class Nodes {
        final IntArrayList nodes = new IntArrayList();
        final IntArrayList millimetres = new IntArrayList();
        final IntArrayList links = new IntArrayList();
        boolean whole;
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
        private int index = -1;

        private Scan(int center, Nodes list) {
            this.center = center;
            this.list = list;
        }

        public boolean next() {
            if (++index == list.nodes.size() && !list.whole) {
                list = search(center, GROWTH * index);
            }
            return index < list.nodes.size();
        }

        public int node() {
            return list.nodes.getInt(index);
        }

        /** The link between this node and the one before it on the way from or to the center, which has none. */
        public int link() {
            return list.links.getInt(index);
        }

        public double metres() {
            return list.millimetres.getInt(index) / 1000.0;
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
            Nodes list = new Nodes();
            Frontier frontier = new Frontier();
            reach(center, 0, 0, frontier);
            while (!frontier.isEmpty() && list.nodes.size() < size) {
                int node = frontier.take();
                if (frontier.cost() == best[node]) {
                    list.nodes.add(node);
                    list.millimetres.add((int) frontier.cost());
                    list.links.add(reachedBy[node]);
                    expand(node, frontier);
                }
            }
            list.whole = frontier.isEmpty();
            touched.forEach(node -> best[node] = radius + 1);
            touched.clear();
            return list;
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
            list.nodes.trim();
            list.millimetres.trim();
            list.links.trim();
            Nodes old = cache.getAndSet(center, list);
            bytes.addAndGet(3L * Integer.BYTES * (list.nodes.size() - (old == null ? 0 : old.nodes.size())));
        }
    }
}
