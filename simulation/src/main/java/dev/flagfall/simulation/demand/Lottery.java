package dev.flagfall.simulation.demand;

import dev.flagfall.simulation.RandomStream;

/** Draws a place in a list of weights, in proportion to them. */
final class Lottery {
    private final double[] upTo;

    /** For each equal part of the total, the first place that reaches into it. So a draw looks at about two. */
    private final int[] guide;

    Lottery(double[] weights) {
        upTo = weights.clone();
        for (int place = 1; place < upTo.length; place++) {
            upTo[place] += upTo[place - 1];
        }
        guide = new int[upTo.length];
        for (int part = 1; part < guide.length; part++) {
            guide[part] = placeOf((double) part / guide.length, guide[part - 1]);
        }
    }

    double total() {
        return upTo[upTo.length - 1];
    }

    int draw(RandomStream random) {
        double share = random.uniform();
        return placeOf(share, guide[(int) (share * guide.length)]);
    }

    private int placeOf(double share, int from) {
        double ticket = share * total();
        int place = from;
        while (place < upTo.length - 1 && upTo[place] <= ticket) {
            place++;
        }
        return place;
    }
}
