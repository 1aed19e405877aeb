package dev.flagfall.simulation.assignment;

import dev.flagfall.simulation.routing.CostTree;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Finds the equilibrium by gradient projection on generated paths. A round searches for cheaper paths, and then sweeps
 * over the pairs that have several.
 */
final class Solver {
    private static final int MAX_SWEEPS = 100;

    /** One sweep in this many looks at every split pair. The others keep to those that it found out of balance. */
    private static final int FULL_SWEEP = 10;

    /** The part of its gap at which a round stops sweeping, since new paths then gain more. */
    private static final double ROUND_AIM = 0.02;

    /** Once the gap is met, one more round aims at this part of it, since flows on flat links hardly show in it. */
    private static final double LAST_AIM = 1e-3;

    /** The part of an aim which may stay with the pairs that are left alone. */
    private static final double NEGLECTED = 0.1;

    private final Loading loading;
    private final Balancer balancer;
    private final Side drivers;
    private final Side fleet;

    Solver(Loading loading, CostTree search) {
        this.loading = loading;
        balancer = new Balancer(loading);
        drivers = new Side(loading.drivers, search);
        fleet = new Side(loading.fleet, search);
    }

    /** Returns the gaps before each round, and last those of the result. */
    List<Round> solve(double gap, int maxRounds) {
        List<Round> rounds = new ArrayList<>();
        boolean met = false;
        while (true) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            loading.recount(loading.drivers);
            loading.recount(loading.fleet);
            Round round = new Round(drivers.renew(), fleet.renew());
            rounds.add(round);
            boolean settled = !(round.gap() > (met ? gap : LAST_AIM * gap));
            met = round.gap() <= gap;
            if (settled || rounds.size() > maxRounds) {
                drivers.split.forEach(Pair::dropUnused);
                fleet.split.forEach(Pair::dropUnused);
                return rounds;
            }
            double aim = met ? LAST_AIM * gap : Math.max(ROUND_AIM * round.gap(), 0.1 * gap);
            for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
                boolean all = sweep % FULL_SWEEP == 0;
                if (Math.max(drivers.sweep(all, aim), fleet.sweep(all, aim)) < aim && all) {
                    break;
                }
            }
        }
    }

    /** One class's part in the solution. */
    private final class Side {
        private final Traffic traffic;
        private final PathFinder finder;
        private final List<Pair> split = new ArrayList<>();

        /** The split pairs that were out of balance at the last look at all of them. */
        private final List<Pair> restless = new ArrayList<>();

        private double scale;

        Side(Traffic traffic, CostTree search) {
            this.traffic = traffic;
            finder = new PathFinder(loading, traffic, search);
            finder.load();
        }

        double renew() {
            PathFinder.Gap gap = finder.renew(split);
            scale = gap.scale();
            return gap.relative();
        }

        /** Returns the relative gap among the paths that it met. */
        double sweep(boolean all, double aim) {
            if (split.isEmpty()) {
                return 0;
            }
            loading.price(traffic);
            double negligible = NEGLECTED * aim * scale / split.size();
            double total = 0;
            if (all) {
                restless.clear();
            }
            for (Pair pair : all ? split : restless) {
                double excess = balancer.balance(traffic, pair, negligible);
                total += excess;
                if (all && excess > negligible) {
                    restless.add(pair);
                }
            }
            return total / scale;
        }
    }
}
