package dev.flagfall.config.city;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A directed road network in flat arrays, immutable and shared by all replications.
 *
 * <p>Nodes and links are numbered from 0. The links that leave node {@code n} are those from {@code firstOut(n)} up to
 * {@code firstOut(n + 1)}; those that enter it are {@code inLink(i)} for {@code i} from {@code firstIn(n)} up to
 * {@code firstIn(n + 1)}.
 */
public final class RoadNetwork {
    private final String[] ids;
    private final double[] x;
    private final double[] y;
    private final int[] from;
    private final int[] to;
    private final double[] length;
    private final int[] millis;
    private final double[] lanes;
    private final int[] firstOut;
    private final int[] firstIn;
    private final int[] inLinks;

    private RoadNetwork(List<Node> nodes, List<Link> links) {
        ids = nodes.stream().map(Node::id).toArray(String[]::new);
        x = nodes.stream().mapToDouble(Node::x).toArray();
        y = nodes.stream().mapToDouble(Node::y).toArray();
        from = links.stream().mapToInt(Link::from).toArray();
        to = links.stream().mapToInt(Link::to).toArray();
        length = links.stream().mapToDouble(Link::metres).toArray();
        millis = links.stream().mapToInt(Link::millis).toArray();
        lanes = links.stream().mapToDouble(Link::lanes).toArray();
        firstOut = offsets(from, ids.length);
        firstIn = offsets(to, ids.length);
        inLinks = new int[to.length];
        int[] next = firstIn.clone();
        for (int link = 0; link < to.length; link++) {
            inLinks[next[to[link]]++] = link;
        }
    }

    private static int[] offsets(int[] nodeOfLink, int nodes) {
        int[] offsets = new int[nodes + 1];
        for (int node : nodeOfLink) {
            offsets[node + 1]++;
        }
        for (int node = 0; node < nodes; node++) {
            offsets[node + 1] += offsets[node];
        }
        return offsets;
    }

    /** A square of two-way streets with {@code size} nodes a side, numbered row by row. */
    public static RoadNetwork grid(int size, double blockMetres, double metresPerSecond) {
        return grid(size, blockMetres, metresPerSecond, 1);
    }

    public static RoadNetwork grid(int size, double blockMetres, double metresPerSecond, int lanes) {
        Builder grid = new Builder();
        double seconds = blockMetres / metresPerSecond;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                int node = grid.node(Integer.toString(row * size + column), column * blockMetres, row * blockMetres);
                if (column > 0) {
                    grid.link(node, node - 1, blockMetres, seconds, lanes)
                            .link(node - 1, node, blockMetres, seconds, lanes);
                }
                if (row > 0) {
                    grid.link(node, node - size, blockMetres, seconds, lanes)
                            .link(node - size, node, blockMetres, seconds, lanes);
                }
            }
        }
        return grid.build();
    }

    public int nodes() {
        return ids.length;
    }

    public int links() {
        return to.length;
    }

    /** The node's name in the file that it came from. */
    public String id(int node) {
        return ids[node];
    }

    /** Metres east of an arbitrary origin. */
    public double x(int node) {
        return x[node];
    }

    /** Metres north of an arbitrary origin. */
    public double y(int node) {
        return y[node];
    }

    public int from(int link) {
        return from[link];
    }

    public int to(int link) {
        return to[link];
    }

    /** In metres. */
    public double length(int link) {
        return length[link];
    }

    /** Free-flow time. It is at least 1, so that driving always takes time. */
    public int millis(int link) {
        return millis[link];
    }

    /** In the link's own direction. A link merged from several streets has their mean. */
    public double lanes(int link) {
        return lanes[link];
    }

    public int firstOut(int node) {
        return firstOut[node];
    }

    public int firstIn(int node) {
        return firstIn[node];
    }

    public int inLink(int index) {
        return inLinks[index];
    }

    /** Tells of the node at the other end of each link that leaves or enters this one. */
    public void forEachNeighbor(int node, IntConsumer action) {
        for (int link = firstOut[node]; link < firstOut[node + 1]; link++) {
            action.accept(to[link]);
        }
        for (int i = firstIn[node]; i < firstIn[node + 1]; i++) {
            action.accept(from[inLinks[i]]);
        }
    }

    private record Node(String id, double x, double y) {}

    private record Link(int from, int to, double metres, int millis, double lanes) {}

    /** Collects nodes and links in any order. */
    public static final class Builder {
        private final List<Node> nodes = new ArrayList<>();
        private final List<Link> links = new ArrayList<>();

        /** Adds a node at planar coordinates in metres, and returns its number. */
        public int node(String id, double x, double y) {
            nodes.add(new Node(id, x, y));
            return nodes.size() - 1;
        }

        /** Adds a one-way link of one lane. */
        public Builder link(int from, int to, double metres, double freeFlowSeconds) {
            return link(from, to, metres, freeFlowSeconds, 1);
        }

        public Builder link(int from, int to, double metres, double freeFlowSeconds, double lanes) {
            links.add(new Link(
                    from, to, metres, Math.toIntExact(Math.max(1, Math.round(freeFlowSeconds * 1000))), lanes));
            return this;
        }

        public RoadNetwork build() {
            links.sort(Comparator.comparingInt(Link::from));
            return new RoadNetwork(nodes, links);
        }
    }
}
