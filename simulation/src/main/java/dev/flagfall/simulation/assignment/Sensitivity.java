package dev.flagfall.simulation.assignment;

import java.util.ArrayList;
import java.util.List;

/**
 * How a figure of the equilibrium responds to each link's discount.
 *
 * <p>Flows can move along the columns of B, the two classes' {@link Span}s, and used paths stay equally dear. So with J
 * as the Jacobian of link costs in link flows, a change d of the fleet's discounts moves the flows by B (B'JB)⁻¹ B'd. One
 * solve of the transposed system then gives the response of a figure to every link at once.
 */
final class Sensitivity {
    /** The system is dense, so its time grows with the cube of this. */
    static final int MAX_DIRECTIONS = 5000;

    /** Added to each link's slope, since flows on links without one are not determined. */
    private static final double RIDGE = 1e-13;

    private Sensitivity() {}

    /** Takes the figure's derivatives in each class's link flows, and returns those in the discounts. */
    static double[] of(Loading loading, double[] byDrivers, double[] byFleet) {
        List<Span.Direction> basis = new ArrayList<>(Span.of(loading.drivers));
        int ofDrivers = basis.size();
        basis.addAll(Span.of(loading.fleet));
        int size = basis.size();
        if (size > MAX_DIRECTIONS) {
            throw Refusals.of(
                    "city.network",
                    "has " + size + " independent choices of route, and a gradient takes at most " + MAX_DIRECTIONS);
        }
        double[][] system = new double[size][];
        for (int row = 0; row < size; row++) {
            boolean fleetMoves = row >= ofDrivers;
            double[] driverCosts = costChange(loading, loading.drivers, basis.get(row), fleetMoves);
            double[] fleetCosts = costChange(loading, loading.fleet, basis.get(row), fleetMoves);
            system[row] = new double[size + 1];
            for (int column = 0; column < size; column++) {
                system[row][column] = basis.get(column).dot(column < ofDrivers ? driverCosts : fleetCosts);
            }
            system[row][size] = basis.get(row).dot(fleetMoves ? byFleet : byDrivers);
        }
        double[] adjoint = solve(system);
        double[] gradient = new double[byFleet.length];
        for (int i = ofDrivers; i < size; i++) {
            basis.get(i).addTo(gradient, adjoint[i]);
        }
        return gradient;
    }

    /** Of the payer's link costs, as one class's flow moves in that direction. */
    private static double[] costChange(Loading loading, Traffic payer, Span.Direction move, boolean fleetMoves) {
        Links links = loading.links;
        double[] change = new double[links.size()];
        double ridge = fleetMoves == (payer == loading.fleet) ? RIDGE : 0;
        for (int i = 0; i < move.links.length; i++) {
            int link = move.links[i];
            double steepness = links.power[link] * links.delayPerVehicle(link, loading.flow(link));
            double growth = loading.growth(payer.outlook, link) + (fleetMoves ? payer.outlook.fleet() : 0);
            change[link] = move.amounts[i] * (growth * steepness + ridge);
        }
        return change;
    }

    /**
     * Gaussian elimination on rows that end in their right-hand side. It skips the many zeros, and gives 0 for an
     * unknown that nothing determines, neither of which Commons Math does.
     */
    private static double[] solve(double[][] rows) {
        int size = rows.length;
        for (int column = 0; column < size; column++) {
            int best = column;
            for (int row = column + 1; row < size; row++) {
                best = Math.abs(rows[row][column]) > Math.abs(rows[best][column]) ? row : best;
            }
            double[] pivot = rows[best];
            rows[best] = rows[column];
            rows[column] = pivot;
            for (int row = column + 1; row < size; row++) {
                if (rows[row][column] != 0) {
                    subtract(rows[row], pivot, rows[row][column] / pivot[column], column);
                }
            }
        }
        double[] solution = new double[size];
        for (int row = size - 1; row >= 0; row--) {
            double rest = rows[row][size];
            for (int column = row + 1; column < size; column++) {
                rest -= rows[row][column] * solution[column];
            }
            solution[row] = rows[row][row] == 0 ? 0 : rest / rows[row][row];
        }
        return solution;
    }

    private static void subtract(double[] row, double[] other, double times, int from) {
        for (int i = from; i < row.length; i++) {
            row[i] -= times * other[i];
        }
    }
}
