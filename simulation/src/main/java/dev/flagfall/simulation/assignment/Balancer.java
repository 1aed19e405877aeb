package dev.flagfall.simulation.assignment;

/** Moves one pair's flow from its dearer paths to its cheapest, by Newton steps on the links that they do not share. */
final class Balancer {
    /** Newton's step can overshoot by any amount where an empty link has no slope yet. */
    private static final int MAX_RETREATS = 30;

    private final Loading loading;
    private final long[] marks;

    /** The links that lose flow, and then those that gain it. */
    private final int[] unshared;

    private long mark;
    private int losers;
    private int size;

    Balancer(Loading loading) {
        this.loading = loading;
        marks = new long[loading.links.size()];
        unshared = new int[marks.length];
    }

    /**
     * Returns what the pair's vehicles paid above its cheapest path before the move.
     *
     * @param negligible such an excess is left as it is
     */
    double balance(Traffic traffic, Pair pair, double negligible) {
        int cheapest = 0;
        double least = Pair.sum(pair.paths[0], traffic.cost);
        double vehicles = pair.flows[0];
        double excess = 0;
        for (int i = 1; i < pair.size; i++) {
            double cost = Pair.sum(pair.paths[i], traffic.cost);
            if (cost < least) {
                excess += vehicles * (least - cost);
                least = cost;
                cheapest = i;
            } else {
                excess += pair.flows[i] * (cost - least);
            }
            vehicles += pair.flows[i];
        }
        if (excess > negligible) {
            for (int i = 0; i < pair.size; i++) {
                if (i != cheapest && pair.flows[i] > 0) {
                    compare(pair.paths[i], pair.paths[cheapest]);
                    double moved = shift(traffic, pair.flows[i]);
                    pair.flows[i] -= moved;
                    pair.flows[cheapest] += moved;
                }
            }
        }
        return excess;
    }

    private void compare(int[] dear, int[] cheap) {
        int start = 0;
        while (dear[start] == cheap[start]) {
            start++;
        }
        int dearEnd = dear.length - 1;
        int cheapEnd = cheap.length - 1;
        while (dear[dearEnd] == cheap[cheapEnd]) {
            dearEnd--;
            cheapEnd--;
        }
        long onCheap = ++mark;
        long onBoth = ++mark;
        for (int i = start; i <= cheapEnd; i++) {
            marks[cheap[i]] = onCheap;
        }
        size = 0;
        for (int i = start; i <= dearEnd; i++) {
            if (marks[dear[i]] == onCheap) {
                marks[dear[i]] = onBoth;
            } else {
                unshared[size++] = dear[i];
            }
        }
        losers = size;
        for (int i = start; i <= cheapEnd; i++) {
            if (marks[cheap[i]] == onCheap) {
                unshared[size++] = cheap[i];
            }
        }
    }

    private double shift(Traffic traffic, double available) {
        double saving = saving(traffic);
        if (!(saving > 0)) {
            return 0;
        }
        double slope = 0;
        for (int i = 0; i < size; i++) {
            slope += traffic.slope[unshared[i]];
        }
        double moved = Math.min(available, saving / slope);
        move(traffic, moved);
        for (int retreat = 0; retreat < MAX_RETREATS && saving(traffic) < -0.5 * saving; retreat++) {
            moved /= 2;
            move(traffic, -moved);
        }
        return moved;
    }

    private double saving(Traffic traffic) {
        double saving = 0;
        for (int i = 0; i < losers; i++) {
            saving += traffic.cost[unshared[i]];
        }
        for (int i = losers; i < size; i++) {
            saving -= traffic.cost[unshared[i]];
        }
        return saving;
    }

    private void move(Traffic traffic, double vehicles) {
        for (int i = 0; i < size; i++) {
            loading.add(traffic, unshared[i], i < losers ? -vehicles : vehicles);
        }
    }
}
