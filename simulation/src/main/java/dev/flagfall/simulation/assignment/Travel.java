package dev.flagfall.simulation.assignment;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.config.city.OdTable;
import dev.flagfall.config.scenario.Assignment;
import dev.flagfall.simulation.routing.CostTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Each class's trips, with the fleet's empty ones added, and an account of those that cannot be assigned. */
final class Travel {
    /** Pickups join every destination with every origin, which a sparse table does not bound. */
    private static final long MAX_PICKUP_PAIRS = 10_000_000;

    /** Private cars and empty fleet vehicles, by origin. */
    final List<Trips> drivers = new ArrayList<>();

    final List<Trips> fleet = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    private final LinkNetwork network;
    private final CostTree search;
    private final double[] noCosts;

    /** By origin, once it has been asked for. */
    private final BitSet[] reached;

    private final Missing unknown = new Missing("start or end in a zone that the network does not have");
    private final Missing unconnected = new Missing("have no path");
    private final Missing stranded = new Missing("are pickups that have no path");
    private double intrazonal;

    Travel(AssignmentCity city, Assignment.Platform keys, double scale) {
        network = city.network();
        search = new CostTree(network);
        noCosts = new double[network.links().size()];
        reached = new BitSet[network.nodes().size()];
        Matrix all = place(city.trips(), scale);
        Matrix rides = FleetShare.rides(city, keys, all, scale);
        Matrix cars = new Matrix();
        for (long pair : all.pairs()) {
            int origin = Matrix.origin(pair);
            int destination = Matrix.destination(pair);
            if (origin == destination) {
                intrazonal += all.get(pair);
            } else if (!connects(origin, destination)) {
                unconnected.add(id(origin), id(destination), all.get(pair));
            } else {
                double riders = rides.get(pair);
                cars.add(pair, all.get(pair) - riders);
                if (riders > 0) {
                    fleet.add(new Trips(origin, destination, riders, 0));
                }
            }
        }
        Matrix empty = emptyTrips(keys, all);
        for (long pair : empty.pairs()) {
            cars.add(pair, empty.get(pair));
        }
        for (long pair : cars.pairs()) {
            drivers.add(new Trips(Matrix.origin(pair), Matrix.destination(pair), cars.get(pair), empty.get(pair)));
        }
        List.of(unknown, unconnected, stranded).forEach(Missing::warn);
    }

    double intrazonal() {
        return intrazonal;
    }

    double unassigned() {
        return unknown.trips + unconnected.trips + stranded.trips;
    }

    private Matrix place(OdTable table, double scale) {
        Matrix all = new Matrix();
        int placed = 0;
        for (OdTable.Pair row : table.pairs()) {
            int origin = table.node(row.origin(), network);
            int destination = table.node(row.destination(), network);
            if (origin == LinkNetwork.NONE || destination == LinkNetwork.NONE) {
                unknown.add(row.origin(), row.destination(), row.trips() * scale);
            } else {
                all.add(Matrix.pair(origin, destination), row.trips() * scale);
                placed++;
            }
        }
        if (placed == 0 && !table.pairs().isEmpty()) {
            throw Refusals.of(
                    "demand.trips",
                    "none of its trips, such as those " + unknown.first + ", runs between zones of this network");
        }
        return all;
    }

    /** A vehicle comes to a pickup from where rides end, and equally from each such place. */
    private Matrix emptyTrips(Assignment.Platform keys, Matrix listed) {
        Matrix empty = new Matrix();
        double[] pickups = new double[reached.length];
        BitSet ends = new BitSet();
        for (Trips rides : fleet) {
            empty.add(Matrix.pair(rides.origin(), rides.destination()), keys.idleTrips() * rides.count());
            pickups[rides.origin()] += keys.pickupTrips() * rides.count();
            ends.set(rides.destination());
        }
        int[] sources = ends.stream().toArray();
        long pairs = sources.length
                * Arrays.stream(pickups).filter(count -> count > 0).count();
        if (pairs > MAX_PICKUP_PAIRS && !keys.pickupsOnListedPairs()) {
            throw Refusals.of(
                    "assignment.fleet.pickupTrips",
                    "would join " + pairs + " pairs, of at most " + MAX_PICKUP_PAIRS
                            + "; set it to 0, or assignment.fleet.pickupsOnListedPairs to true");
        }
        for (int origin = 0; origin < pickups.length; origin++) {
            double each = pickups[origin] / Math.max(1, sources.length - (ends.get(origin) ? 1 : 0));
            for (int i = 0; each > 0 && i < sources.length; i++) {
                long pair = Matrix.pair(sources[i], origin);
                if (sources[i] == origin || (keys.pickupsOnListedPairs() && listed.get(pair) == 0)) {
                    continue;
                }
                if (connects(sources[i], origin)) {
                    empty.add(pair, each);
                } else {
                    stranded.add(id(sources[i]), id(origin), each);
                }
            }
        }
        return empty;
    }

    private boolean connects(int origin, int destination) {
        if (reached[origin] == null) {
            search.search(origin, noCosts, search.blank());
            reached[origin] = new BitSet();
            for (int node = 0; node < reached.length; node++) {
                reached[origin].set(node, search.cost(node) == 0);
            }
        }
        return reached[origin].get(destination);
    }

    private String id(int node) {
        return network.nodes().get(node).id();
    }

    /** The trips that are left out for one cause. */
    private final class Missing {
        private final String cause;
        private double trips;
        private int pairs;
        private String first = "";

        Missing(String cause) {
            this.cause = cause;
        }

        void add(String origin, String destination, double count) {
            trips += count;
            if (pairs++ == 0) {
                first = "from " + origin + " to " + destination;
            }
        }

        void warn() {
            if (trips > 0) {
                warnings.add(Refusals.number(trips) + " trips " + cause + ", and are unassigned: those " + first
                        + (pairs > 1 ? ", the first of " + pairs + " such pairs." : "."));
            }
        }
    }
}
