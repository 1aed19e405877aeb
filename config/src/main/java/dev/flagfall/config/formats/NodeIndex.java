package dev.flagfall.config.formats;

import dev.flagfall.config.city.RoadNetwork;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the node nearest to a point, for one thread. It is a k-d tree in an array: the middle of each range splits the
 * rest of it, by x and y in turn. Unlike a grid, that stays quick with any radius and with outlying nodes.
 */
public final class NodeIndex {
    public static final int NONE = -1;

    private final RoadNetwork network;
    private final int[] tree;
    private int best;
    private double bestSquare;

    public NodeIndex(RoadNetwork network) {
        this.network = network;
        tree = IntStream.range(0, network.nodes()).toArray();
        arrange(0, tree.length, true);
    }

    /** The nearest node within the radius, the lowest of equally near ones, or {@link #NONE}. */
    public int nearest(double x, double y, double radius) {
        best = NONE;
        bestSquare = radius * radius;
        search(x, y, 0, tree.length, true);
        return best;
    }

    private void arrange(int from, int to, boolean byX) {
        if (to - from > 1) {
            IntToDoubleFunction position = byX ? network::x : network::y;
            IntArrays.quickSort(
                    tree, from, to, (a, b) -> Double.compare(position.applyAsDouble(a), position.applyAsDouble(b)));
            int middle = (from + to) >>> 1;
            arrange(from, middle, !byX);
            arrange(middle + 1, to, !byX);
        }
    }

    private void search(double x, double y, int from, int to, boolean byX) {
        if (from == to) {
            return;
        }
        int middle = (from + to) >>> 1;
        int node = tree[middle];
        double east = x - network.x(node);
        double north = y - network.y(node);
        double square = east * east + north * north;
        if (square < bestSquare || (square == bestSquare && (best == NONE || node < best))) {
            best = node;
            bestSquare = square;
        }
        double beyondSplit = byX ? east : north;
        boolean below = beyondSplit < 0;
        search(x, y, below ? from : middle + 1, below ? middle : to, !byX);
        if (beyondSplit * beyondSplit <= bestSquare) {
            search(x, y, below ? middle + 1 : from, below ? to : middle, !byX);
        }
    }
}
