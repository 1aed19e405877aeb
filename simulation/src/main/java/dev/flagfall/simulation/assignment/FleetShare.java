package dev.flagfall.simulation.assignment;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.OdTable;
import dev.flagfall.config.scenario.Assignment;
import java.util.BitSet;

/** Works out the fleet's part of each pair's trips: from its own table, or from a share that may be higher downtown. */
final class FleetShare {
    /** Tables that are rounded for print may give the fleet a hair more than all trips. */
    private static final double ROUNDING = 1e-6;

    private FleetShare() {}

    /** Of {@code all}, which is the city's table times {@code scale}. */
    static Matrix rides(AssignmentCity city, Assignment.Platform keys, Matrix all, double scale) {
        return city.fleetTrips() == null
                ? byShare(city, keys, all)
                : byTable(city.network(), city.fleetTrips(), all, scale);
    }

    private static Matrix byTable(LinkNetwork network, OdTable table, Matrix all, double scale) {
        Matrix rides = new Matrix();
        for (OdTable.Pair row : table.pairs()) {
            int origin = table.node(row.origin(), network);
            int destination = table.node(row.destination(), network);
            boolean known = origin != LinkNetwork.NONE && destination != LinkNetwork.NONE;
            long pair = Matrix.pair(origin, destination);
            double left = known ? all.get(pair) - rides.get(pair) : 0;
            if (row.trips() * scale > left * (1 + ROUNDING)) {
                throw Refusals.of(
                        "assignment.fleet.trips",
                        "has " + Refusals.number(row.trips()) + " trips from " + row.origin() + " to "
                                + row.destination() + ", where all vehicles have " + Refusals.number(left / scale)
                                + "; expected the fleet's part of demand.trips");
            }
            rides.add(pair, Math.min(left, row.trips() * scale));
        }
        return rides;
    }

    /** Once every downtown trip is the fleet's, the rest of its share goes to the other pairs. */
    private static Matrix byShare(AssignmentCity city, Assignment.Platform keys, Matrix all) {
        BitSet downtown = downtown(city, keys);
        Matrix rides = new Matrix();
        if (keys.share() == 0) {
            return rides;
        }
        long[] pairs = all.pairs();
        double inside = 0;
        double outside = 0;
        for (long pair : pairs) {
            inside += touches(pair, downtown) ? all.get(pair) : 0;
            outside += touches(pair, downtown) ? 0 : all.get(pair);
        }
        double total = inside + outside;
        double factor = keys.downtownFactor();
        double high = Math.min(1, factor * keys.share() * total / (factor * inside + outside));
        double low = inside == 0 ? keys.share() : Math.min(1, (keys.share() * total - high * inside) / outside);
        for (long pair : pairs) {
            rides.add(pair, all.get(pair) * (keys.share() == 1 ? 1 : touches(pair, downtown) ? high : low));
        }
        return rides;
    }

    private static boolean touches(long pair, BitSet nodes) {
        return nodes.get(Matrix.origin(pair)) || nodes.get(Matrix.destination(pair));
    }

    private static BitSet downtown(AssignmentCity city, Assignment.Platform keys) {
        BitSet nodes = new BitSet();
        for (String zone : (keys.downtown() == null ? "" : keys.downtown()).split("[\\s,\\[\\]]+", -1)) {
            if (!zone.isEmpty()) {
                int node = city.trips().node(zone, city.network());
                if (node == LinkNetwork.NONE) {
                    throw Refusals.of("assignment.fleet.downtown", "the network has no zone " + zone);
                }
                nodes.set(node);
            }
        }
        return nodes;
    }
}
