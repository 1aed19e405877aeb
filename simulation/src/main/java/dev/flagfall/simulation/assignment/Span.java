package dev.flagfall.simulation.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ways in which a class's link flows can change while it keeps to the paths that it uses: the span of the
 * differences between each pair's paths. Its basis is in reduced echelon form, which stays sparse.
 */
final class Span {
    /** Entries are small fractions, so anything less is rounding. */
    private static final double ZERO = 1e-9;

    /** A vector over the links, by its entries that are not 0. */
    static final class Direction {
        final int[] links;
        final double[] amounts;

        private Direction(int[] links, double[] amounts) {
            this.links = links;
            this.amounts = amounts;
        }

        static Direction of(double[] dense) {
            int[] links = IntStream.range(0, dense.length)
                    .filter(link -> Math.abs(dense[link]) > ZERO)
                    .toArray();
            return new Direction(
                    links, Arrays.stream(links).mapToDouble(link -> dense[link]).toArray());
        }

        double dot(double[] dense) {
            double sum = 0;
            for (int i = 0; i < links.length; i++) {
                sum += amounts[i] * dense[links[i]];
            }
            return sum;
        }

        void addTo(double[] dense, double times) {
            for (int i = 0; i < links.length; i++) {
                dense[links[i]] += times * amounts[i];
            }
        }
    }

    private final List<Direction> basis = new ArrayList<>();

    /** By link: the one direction that has a 1 there, where all others have 0. Otherwise -1. */
    private final int[] owner;

    private final double[] rest;

    private Span(int links) {
        owner = new int[links];
        Arrays.fill(owner, -1);
        rest = new double[links];
    }

    static List<Direction> of(Traffic traffic) {
        Span span = new Span(traffic.flow.length);
        for (Pair pair : traffic.pairs) {
            for (int i = 1; i < pair.size; i++) {
                span.include(pair.paths[0], pair.paths[i]);
            }
        }
        return span.basis;
    }

    private void include(int[] one, int[] other) {
        Arrays.fill(rest, 0);
        addReduced(one, 1);
        addReduced(other, -1);
        int pivot = 0;
        for (int link = 1; link < rest.length; link++) {
            pivot = Math.abs(rest[link]) > Math.abs(rest[pivot]) ? link : pivot;
        }
        double lead = rest[pivot];
        if (Math.abs(lead) <= ZERO) {
            return;
        }
        Arrays.setAll(rest, link -> rest[link] / lead);
        Direction added = Direction.of(rest);
        for (int i = 0; i < basis.size(); i++) {
            if (Arrays.binarySearch(basis.get(i).links, pivot) >= 0) {
                Arrays.fill(rest, 0);
                basis.get(i).addTo(rest, 1);
                added.addTo(rest, -rest[pivot]);
                basis.set(i, Direction.of(rest));
            }
        }
        owner[pivot] = basis.size();
        basis.add(added);
    }

    /** Adds a path, less the part of it that the basis already has. */
    private void addReduced(int[] path, int sign) {
        for (int link : path) {
            rest[link] += sign;
            if (owner[link] >= 0) {
                basis.get(owner[link]).addTo(rest, -sign);
            }
        }
    }
}
