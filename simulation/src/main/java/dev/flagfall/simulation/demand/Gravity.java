package dev.flagfall.simulation.demand;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.City;
import dev.flagfall.simulation.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Trips in a city with a busy center. A node's weight as either end follows a bell curve around the middle. A
 * destination's also changes by e^(-decay × distance), with the decay that gives {@code city.tripLength}. Distances are
 * between the cells of a raster, so that nothing is quadratic in nodes.
 */
final class Gravity implements TripEnds {
    private static final int CELLS_ACROSS = 24;

    /** For each cell's width. At this decay nearly every trip stays in its cell, or at its negative goes furthest. */
    private static final double STEEPEST = 8;

    private static final int HALVINGS = 16;

    /** The mean distance between two points in a square, in its widths. */
    private static final double WITHIN_CELL = 0.52;

    private record Cell(int column, int row, IntList nodes, double origins, Lottery destinations) {}

    private final Anywhere anywhere;
    private final Lottery origins;
    private final List<Cell> cells = new ArrayList<>();
    private final int[] cellOfNode;

    /** By the origin's cell. */
    private final List<Lottery> cellsFrom;

    Gravity(City city, RoadNetwork network) {
        anywhere = new Anywhere(network.nodes());
        DoubleSummaryStatistics x =
                IntStream.range(0, network.nodes()).mapToDouble(network::x).summaryStatistics();
        DoubleSummaryStatistics y =
                IntStream.range(0, network.nodes()).mapToDouble(network::y).summaryStatistics();
        double width = Math.max(1, Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
        double cellWidth = 1.000001 * width / CELLS_ACROSS;
        double[] bell = new double[network.nodes()];
        Map<Integer, IntList> byCell = new TreeMap<>();
        for (int node = 0; node < bell.length; node++) {
            double out = StrictMath.hypot(network.x(node) - x.getAverage(), network.y(node) - y.getAverage())
                    / (width * city.center().spread());
            bell[node] = StrictMath.exp(-out * out / 2);
            int column = (int) ((network.x(node) - x.getMin()) / cellWidth);
            int row = (int) ((network.y(node) - y.getMin()) / cellWidth);
            byCell.computeIfAbsent(row * CELLS_ACROSS + column, cell -> new IntArrayList())
                    .add(node);
        }
        IntToDoubleFunction begins = node -> 1 + (city.center().origins() - 1) * bell[node];
        IntToDoubleFunction ends = node -> 1 + (city.center().destinations() - 1) * bell[node];
        origins =
                new Lottery(IntStream.range(0, bell.length).mapToDouble(begins).toArray());
        cellOfNode = new int[bell.length];
        byCell.forEach((number, nodes) -> {
            nodes.forEach(node -> cellOfNode[node] = cells.size());
            Lottery within = new Lottery(nodes.intStream().mapToDouble(ends).toArray());
            cells.add(new Cell(
                    number % CELLS_ACROSS,
                    number / CELLS_ACROSS,
                    nodes,
                    nodes.intStream().mapToDouble(begins).sum(),
                    within));
        });
        double[] pull = pull(city.tripLength() == null ? 0 : decayFor(city.tripLength() / cellWidth));
        cellsFrom = cells.stream()
                .map(from -> new Lottery(cells.stream()
                        .mapToDouble(to -> to.destinations.total() * pull[offset(from, to)])
                        .toArray()))
                .toList();
    }

    private static int offset(Cell from, Cell to) {
        return Math.abs(from.row - to.row) * CELLS_ACROSS + Math.abs(from.column - to.column);
    }

    /** By offset, in cell widths. */
    private static DoubleStream distances() {
        return IntStream.range(0, CELLS_ACROSS * CELLS_ACROSS)
                .mapToDouble(offset -> offset == 0
                        ? WITHIN_CELL
                        : StrictMath.hypot(offset % CELLS_ACROSS, Math.floorDiv(offset, CELLS_ACROSS)));
    }

    private static double[] pull(double decay) {
        return distances().map(distance -> StrictMath.exp(-decay * distance)).toArray();
    }

    private double decayFor(double length) {
        double low = -STEEPEST;
        double high = STEEPEST;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (meanLength(pull(middle)) > length) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private double meanLength(double[] pull) {
        double[] distances = distances().toArray();
        double mean = 0;
        for (Cell from : cells) {
            double weights = 0;
            double lengths = 0;
            for (Cell to : cells) {
                double weight = to.destinations.total() * pull[offset(from, to)];
                weights += weight;
                lengths += weight * distances[offset(from, to)];
            }
            mean += from.origins / origins.total() * lengths / weights;
        }
        return mean;
    }

    @Override
    public int origin(RandomStream random) {
        return origins.draw(random);
    }

    /** Draws again for a trip to nowhere, but not for ever. */
    @Override
    public int destination(int origin, RandomStream random) {
        for (int tries = 0; tries < 1000; tries++) {
            Cell cell = cells.get(cellsFrom.get(cellOfNode[origin]).draw(random));
            int node = cell.nodes.getInt(cell.destinations.draw(random));
            if (node != origin) {
                return node;
            }
        }
        return anywhere.destination(origin, random);
    }
}
