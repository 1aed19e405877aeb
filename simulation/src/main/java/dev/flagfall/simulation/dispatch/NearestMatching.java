package dev.flagfall.simulation.dispatch;

import static dev.flagfall.simulation.dispatch.NodeQueues.EMPTY;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.routing.Conditions;
import dev.flagfall.simulation.routing.Nearby;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Nearest-neighbor matching within a radius. First each vehicle, in random order, takes the nearest passenger who was
 * already waiting. Then each new passenger, oldest first, takes the nearest vehicle that is left.
 */
final class NearestMatching implements Matching {
    private final int nodes;
    private final double[] radii;
    private final double radius;
    private final Nearby outward;
    private final Nearby inward;

    NearestMatching(RoadNetwork network, double[] radii) {
        this.nodes = network.nodes();
        this.radii = radii;
        radius = Arrays.stream(radii).max().orElseThrow();
        outward = Nearby.outward(network, radius);
        inward = Nearby.inward(network, radius);
    }

    @Override
    public List<Match> match(
            long now,
            List<? extends Request> requests,
            int earlier,
            Vacancies vehicles,
            Conditions conditions,
            RandomStream random) {
        if (requests.isEmpty() || vehicles.size() == 0) {
            return List.of();
        }
        Round round = new Round(now, requests, vehicles, random);
        round.serveEarlierPassengers(earlier);
        round.serveNewPassengers(earlier);
        return round.matches;
    }

    /** So that the shuffle does not depend on the number of zones. */
    @Override
    public boolean wantsVehiclesById() {
        return true;
    }

    private final class Round {
        private final long now;
        private final List<? extends Request> requests;
        private final Vacancies vehicles;

        /** The vehicles in random order. Below, a vehicle is known by its rank here. */
        private final int[] shuffled;

        /** By rank: the meters to its node. */
        private final double[] toGo;

        private final boolean[] requestTaken;
        private final boolean[] rankTaken;
        private final int fleets;
        private final List<Match> matches = new ArrayList<>();

        Round(long now, List<? extends Request> requests, Vacancies vehicles, RandomStream random) {
            this.now = now;
            this.requests = requests;
            this.vehicles = vehicles;
            requestTaken = new boolean[requests.size()];
            rankTaken = new boolean[vehicles.size()];
            shuffled = new int[vehicles.size()];
            int lastFleet = 0;
            for (int i = 0; i < shuffled.length; i++) {
                int other = random.below(i + 1);
                shuffled[i] = shuffled[other];
                shuffled[other] = i;
                lastFleet = Math.max(lastFleet, vehicles.fleet(i));
            }
            fleets = lastFleet + 1;
            toGo = new double[shuffled.length];
            Arrays.setAll(toGo, rank -> vehicles.metresToGo(shuffled[rank]));
        }

        private int fleet(int rank) {
            return vehicles.fleet(shuffled[rank]);
        }

        private int node(int rank) {
            return vehicles.node(shuffled[rank]);
        }

        private void pair(int request, int rank) {
            requestTaken[request] = true;
            rankTaken[rank] = true;
            matches.add(new Match(request, shuffled[rank]));
        }

        private NodeQueues[] queuesByFleet(int items) {
            NodeQueues[] queues = new NodeQueues[fleets];
            for (int fleet = 0; fleet < fleets; fleet++) {
                queues[fleet] = new NodeQueues(nodes, items);
            }
            return queues;
        }

        void serveEarlierPassengers(int earlier) {
            if (earlier == 0) {
                return;
            }
            NodeQueues[] waiting = queuesByFleet(earlier);
            for (int i = earlier - 1; i >= 0; i--) {
                Request request = requests.get(i);
                for (int fleet = 0; fleet < fleets; fleet++) {
                    if (request.accepts(fleet, now)) {
                        waiting[fleet].pushFront(request.origin(), i);
                    }
                }
            }
            for (int rank = 0; rank < shuffled.length && matches.size() < earlier; rank++) {
                int request = nearestPassenger(rank, waiting[fleet(rank)]);
                if (request != EMPTY) {
                    pair(request, rank);
                }
            }
        }

        /** The longest wait breaks ties. */
        private int nearestPassenger(int rank, NodeQueues waiting) {
            int best = EMPTY;
            double reach = radius - toGo[rank];
            for (Nearby.Scan scan = outward.scan(node(rank)); scan.next() && scan.metres() <= reach; ) {
                int request = waiting.first(scan.node(), requestTaken);
                if (request != EMPTY
                        && (best == EMPTY || request < best)
                        && scan.metres() <= radii[scan.node()] - toGo[rank]) {
                    best = request;
                    reach = scan.metres();
                }
            }
            return best;
        }

        void serveNewPassengers(int earlier) {
            int[] ranks = new int[shuffled.length];
            Arrays.setAll(ranks, rank -> rank);
            IntArrays.mergeSort(ranks, (a, b) -> Double.compare(toGo[a], toGo[b]));
            NodeQueues[] vacant = queuesByFleet(ranks.length);
            for (int i = ranks.length - 1; i >= 0; i--) {
                vacant[fleet(ranks[i])].pushFront(node(ranks[i]), ranks[i]);
            }
            for (int i = earlier; i < requests.size() && matches.size() < ranks.length; i++) {
                int rank = nearestVehicle(requests.get(i), vacant);
                if (rank != EMPTY) {
                    pair(i, rank);
                }
            }
        }

        private int nearestVehicle(Request request, NodeQueues[] vacant) {
            int best = EMPTY;
            double reach = radii[request.origin()];
            for (int fleet = 0; fleet < fleets; fleet++) {
                if (!request.accepts(fleet, now)) {
                    continue;
                }
                for (Nearby.Scan scan = inward.scan(request.origin()); scan.next() && scan.metres() <= reach; ) {
                    int rank = vacant[fleet].first(scan.node(), rankTaken);
                    if (rank == EMPTY) {
                        continue;
                    }
                    double metres = scan.metres() + toGo[rank];
                    if (metres < reach || (metres == reach && (best == EMPTY || winsTie(request, rank, best)))) {
                        best = rank;
                        reach = metres;
                    }
                }
            }
            return best;
        }

        /** The cheaper wins, and then the luck of the shuffle. */
        private boolean winsTie(Request request, int rank, int rival) {
            double dearer = request.fare(fleet(rank)) - request.fare(fleet(rival));
            return dearer < 0 || (dearer == 0 && rank < rival);
        }
    }
}
