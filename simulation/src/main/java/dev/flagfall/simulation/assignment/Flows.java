package dev.flagfall.simulation.assignment;

import dev.flagfall.config.city.LinkNetwork;
import dev.flagfall.simulation.routing.CostTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A solved assignment, by link and by path. */
public final class Flows {
    /**
     * One link at equilibrium.
     *
     * @param drivers private cars and empty fleet vehicles
     * @param cost the time, with toll and distance at their weights
     */
    public record Link(
            double drivers, double fleet, double volumeToCapacity, double time, double cost, double subsidy) {
        public double flow() {
            return drivers + fleet;
        }
    }

    /**
     * A path in use. Amounts of money are for one ride, and 0 for drivers.
     *
     * @param unfairness its time over that of the fastest vehicle between the same nodes
     */
    public record Path(
            int origin,
            int destination,
            IntList links,
            double flow,
            double time,
            double unfairness,
            double fare,
            double compensation,
            double subsidy) {}

    final Loading loading;
    final double[] times;
    final double[] subsidies;

    private final LinkNetwork network;
    private final Routing routing;
    private final List<Round> rounds;

    Flows(LinkNetwork network, Routing routing, Loading loading, double[] subsidies, List<Round> rounds) {
        this.network = network;
        this.routing = routing;
        this.loading = loading;
        this.subsidies = subsidies;
        this.rounds = List.copyOf(rounds);
        times = new double[subsidies.length];
        Arrays.setAll(times, link -> loading.links.time(link, loading.flow(link)));
    }

    /** The gaps after the first loading, and after each round. */
    public List<Round> rounds() {
        return rounds;
    }

    Round last() {
        return rounds.get(rounds.size() - 1);
    }

    /** In the network's order. */
    public List<Link> links() {
        return IntStream.range(0, times.length)
                .mapToObj(link -> new Link(
                        loading.drivers.flow[link],
                        loading.fleet.flow[link],
                        loading.flow(link) / network.links().get(link).capacity(),
                        times[link],
                        times[link] + loading.links.charge[link],
                        subsidies[link]))
                .toList();
    }

    public List<Path> driverPaths() {
        Long2DoubleOpenHashMap fastest = fastestVehicles();
        List<Path> paths = new ArrayList<>();
        for (Pair pair : loading.drivers.pairs) {
            for (int i = 0; i < pair.size; i++) {
                paths.add(path(pair, i, fastest, 0, 0, 0));
            }
        }
        return paths;
    }

    /** Riders are compensated against the fastest path there is, whether or not anyone takes it. */
    public List<Path> fleetPaths() {
        if (loading.fleet.pairs.length == 0) {
            return List.of();
        }
        Long2DoubleOpenHashMap fastest = fastestVehicles();
        CostTree search = new CostTree(network);
        List<Path> paths = new ArrayList<>();
        int searched = -1;
        for (Pair pair : loading.fleet.pairs) {
            if (pair.origin != searched) {
                search.search(pair.origin, times, search.blank());
                searched = pair.origin;
            }
            for (int i = 0; i < pair.size; i++) {
                double time = Pair.sum(pair.paths[i], times);
                double compensation = routing.compensation() * (time - search.cost(pair.destination));
                paths.add(path(
                        pair, i, fastest, routing.fare() * time, compensation, Pair.sum(pair.paths[i], subsidies)));
            }
        }
        return paths;
    }

    private Path path(
            Pair pair, int i, Long2DoubleOpenHashMap fastest, double fare, double compensation, double subsidy) {
        double time = Pair.sum(pair.paths[i], times);
        double least = fastest.get(Matrix.pair(pair.origin, pair.destination));
        return new Path(
                pair.origin,
                pair.destination,
                IntArrayList.wrap(pair.paths[i]),
                pair.flows[i],
                time,
                time == least ? 1 : time / least,
                fare,
                compensation,
                subsidy);
    }

    private Long2DoubleOpenHashMap fastestVehicles() {
        Long2DoubleOpenHashMap fastest = new Long2DoubleOpenHashMap();
        for (Traffic traffic : List.of(loading.drivers, loading.fleet)) {
            for (Pair pair : traffic.pairs) {
                for (int i = 0; i < pair.size; i++) {
                    fastest.mergeDouble(
                            Matrix.pair(pair.origin, pair.destination), Pair.sum(pair.paths[i], times), Math::min);
                }
            }
        }
        return fastest;
    }
}
