package dev.flagfall.optimizer.search.bayes;

import dev.flagfall.optimizer.search.Hypervolume;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The outcomes below a reference point that no point of a front dominates, cut into disjoint boxes: one under each
 * outer corner of the region, after Lacour, Klamroth and Fonseca. With independent objectives, an integral over a box
 * is a product, so all results are exact. Coordinates are held as ranks, which breaks ties and lets boxes share work.
 */
final class OpenRegion {
    /** Once there are this many boxes, the rest of the front is left out. */
    private static final int MAX_BOXES = 50_000;

    private final int objectives;
    /** By objective and rank: minus infinity, the front's values in order, and the reference. */
    private final double[][] grid;
    /** For each box and each objective, the lower rank and the upper. */
    private final int[] boxes;

    private interface Antiderivative {
        double at(Normal belief, double bound);
    }

    /** @param front those that matter most first; any that do not beat the reference are ignored */
    OpenRegion(List<double[]> front, double[] reference) {
        objectives = reference.length;
        List<double[]> points = front.stream()
                .filter(point -> Hypervolume.beats(point, reference))
                .toList();
        int top = points.size() + 1;
        grid = new double[objectives][top + 1];
        int[][] ranks = new int[points.size()][objectives];
        int[][] walls = new int[objectives][objectives];
        for (int j = 0; j < objectives; j++) {
            int objective = j;
            List<Integer> order = IntStream.range(0, points.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> points.get(i)[objective]))
                    .toList();
            for (int rank = 1; rank < top; rank++) {
                ranks[order.get(rank - 1)][j] = rank;
                grid[j][rank] = points.get(order.get(rank - 1))[j];
            }
            grid[j][0] = Double.NEGATIVE_INFINITY;
            grid[j][top] = reference[j];
            walls[j][j] = top;
        }
        // A corner is held as the points that bound it: in objective j it lies at corner[j][j].
        List<int[][]> corners = List.<int[][]>of(walls);
        for (int i = 0; i < ranks.length && corners.size() < MAX_BOXES; i++) {
            corners = cut(corners, ranks[i]);
        }
        boxes = new int[corners.size() * objectives * 2];
        int at = 0;
        for (int[][] corner : corners) {
            for (int j = 0; j < objectives; j++) {
                boxes[at++] = highest(corner, j, j);
                boxes[at++] = corner[j][j];
            }
        }
    }

    /** The mean gain in hypervolume. With one objective, that is the expected improvement. */
    double expectedGain(Normal[] beliefs) {
        return integral(beliefs, Normal::expectedGainBelow);
    }

    double gainOfMean(Normal[] beliefs) {
        return integral(beliefs, (belief, bound) -> Math.max(0, bound - belief.mean()));
    }

    /** That the outcome beats the reference and is not dominated. */
    double chance(Normal[] beliefs) {
        return integral(beliefs, Normal::chanceBelow);
    }

    private double integral(Normal[] beliefs, Antiderivative antiderivative) {
        double[][] upTo = new double[objectives][grid[0].length];
        for (int j = 0; j < objectives; j++) {
            for (int rank = 1; rank < grid[j].length; rank++) {
                upTo[j][rank] = antiderivative.at(beliefs[j], grid[j][rank]);
            }
        }
        double sum = 0;
        for (int box = 0; box < boxes.length; box += 2 * objectives) {
            double product = 1;
            for (int j = 0; j < objectives; j++) {
                product *= upTo[j][boxes[box + 2 * j + 1]] - upTo[j][boxes[box + 2 * j]];
            }
            sum += product;
        }
        return Math.max(0, sum);
    }

    /** A corner that the point dominates moves down to it in each objective where its other bounds still hold it. */
    private List<int[][]> cut(List<int[][]> corners, int[] point) {
        List<int[][]> remaining = new ArrayList<>(corners.size());
        for (int[][] corner : corners) {
            if (!dominates(point, corner)) {
                remaining.add(corner);
                continue;
            }
            for (int j = 0; j < objectives; j++) {
                if (point[j] > highest(corner, j, objectives)) {
                    int[][] moved = Arrays.copyOf(corner, objectives);
                    moved[j] = point;
                    remaining.add(moved);
                }
            }
        }
        return remaining;
    }

    private static boolean dominates(int[] point, int[][] corner) {
        for (int j = 0; j < point.length; j++) {
            if (point[j] > corner[j][j]) {
                return false;
            }
        }
        return true;
    }

    /** The highest rank in objective j among the first so many bounds, but for that objective's own. */
    private static int highest(int[][] corner, int j, int bounds) {
        int highest = 0;
        for (int k = 0; k < bounds; k++) {
            if (k != j) {
                highest = Math.max(highest, corner[k][j]);
            }
        }
        return highest;
    }
}
