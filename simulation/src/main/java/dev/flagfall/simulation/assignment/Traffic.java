package dev.flagfall.simulation.assignment;

import java.util.List;

/** One class of vehicles: its trips and paths, and its flows and costs by link. */
final class Traffic {
    final Outlook outlook;

    /** Those of one origin are together. */
    final Pair[] pairs;

    final double[] flow;
    final double[] cost;

    /** Of the cost, in this class's flow. */
    final double[] slope;

    /** The subsidy, in minutes. */
    final double[] discount;

    Traffic(Outlook outlook, List<Trips> trips, int links) {
        this.outlook = outlook;
        pairs = trips.stream()
                .map(each -> new Pair(each.origin(), each.destination(), each.count()))
                .toArray(Pair[]::new);
        flow = new double[links];
        cost = new double[links];
        slope = new double[links];
        discount = new double[links];
    }
}
