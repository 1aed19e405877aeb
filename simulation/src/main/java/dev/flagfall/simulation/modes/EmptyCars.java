package dev.flagfall.simulation.modes;

import dev.flagfall.simulation.dispatch.Transport;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How one platform sends its cars from drop-offs to pickups: at the least cost that its fleet has the hours for. */
final class EmptyCars {
    /** Costs become whole numbers of this many bits. Ties are broken in the lowest, which are a billionth of all. */
    private static final int COST_BITS = 48;

    private static final int TIE_BITS = 16;
    private static final int MOST_BLENDS = 60;

    record Move(int from, int to, double perSecond) {}

    /**
     * @param cars how many are on these moves at any time
     * @param cost each second, as is {@code metres}
     */
    record Plan(List<Move> moves, double cars, double metres, double cost) {
        /** The mean seconds that a car drives to each zone. Zero where none goes. */
        double[] pickups(Travel travel) {
            double[] seconds = new double[travel.zones().size()];
            double[] arriving = new double[seconds.length];
            for (Move move : moves) {
                seconds[move.to] += move.perSecond * travel.seconds()[move.from][move.to];
                arriving[move.to] += move.perSecond;
            }
            Arrays.setAll(seconds, zone -> arriving[zone] > 0 ? seconds[zone] / arriving[zone] : 0);
            return seconds;
        }
    }

    private final Travel travel;
    private final Rate running;
    private final double[] dropOffs;
    private final double[] pickups;
    private double spareCars;

    private EmptyCars(Travel travel, Platform platform, double[] riders) {
        this.travel = travel;
        running = platform.running();
        dropOffs = new double[travel.zones().size()];
        pickups = new double[dropOffs.length];
        spareCars = platform.cars();
        for (int k = 0; k < riders.length; k++) {
            Travel.Pair pair = travel.pairs().get(k);
            pickups[pair.from()] += riders[k];
            dropOffs[pair.to()] += riders[k];
            spareCars -= riders[k] * travel.seconds(pair);
        }
    }

    /** For these riders, by pair. A platform whose cars cost nothing to run takes the least time. */
    static Plan dispatch(Travel travel, Platform platform, double[] riders) {
        return new EmptyCars(travel, platform, riders).plan();
    }

    private Plan plan() {
        if (running.perMetre() == 0) {
            return cheapest(new Rate(0, 0, 1));
        }
        Plan cheap = cheapest(running);
        if (cheap.cars <= spareCars) {
            return cheap;
        }
        Plan quick = cheapest(new Rate(0, 0, 1));
        return quick.cars >= spareCars ? quick : withinFleet(cheap, quick);
    }

    /**
     * Prices time so that the two plans tie, and replaces one of them for as long as a third is better at that price.
     * The optimum is then the blend of the two that uses just the whole fleet.
     */
    private Plan withinFleet(Plan tooSlow, Plan quickEnough) {
        Plan slow = tooSlow;
        Plan quick = quickEnough;
        for (int blend = 0; blend < MOST_BLENDS; blend++) {
            double scarcity = Math.max(0, (quick.cost - slow.cost) / (slow.cars - quick.cars));
            Plan third = cheapest(new Rate(0, running.perMetre(), running.perSecond() + scarcity));
            if (third.cost + scarcity * third.cars >= (slow.cost + scarcity * slow.cars) * (1 - 1e-12)) {
                break;
            } else if (third.cars > spareCars) {
                slow = third;
            } else {
                quick = third;
            }
        }
        double slowShare = (spareCars - quick.cars) / (slow.cars - quick.cars);
        List<Move> moves = new ArrayList<>();
        slow.moves.forEach(move -> moves.add(new Move(move.from, move.to, move.perSecond * slowShare)));
        quick.moves.forEach(move -> moves.add(new Move(move.from, move.to, move.perSecond * (1 - slowShare))));
        return plan(moves);
    }

    private Plan cheapest(Rate rate) {
        // The farthest that any two zones are apart sets the scale, so that it does not depend on the riders.
        double dearest = 0;
        for (int from = 0; from < dropOffs.length; from++) {
            for (int to = 0; to < pickups.length; to++) {
                dearest = isOpen(from, to) ? Math.max(dearest, cost(rate, from, to)) : dearest;
            }
        }
        Transport transport = new Transport(dropOffs.length, pickups.length);
        for (int from = 0; from < dropOffs.length; from++) {
            for (int to = 0; to < pickups.length; to++) {
                if (dropOffs[from] > 0 && pickups[to] > 0 && isOpen(from, to)) {
                    long whole = Math.round(cost(rate, from, to) / dearest * (1L << COST_BITS));
                    transport.allow(from, to, whole + tieBreak(from, to));
                }
            }
        }
        return plan(transport.solve(dropOffs, pickups).stream()
                .map(shipment -> new Move(shipment.from(), shipment.to(), shipment.amount()))
                .toList());
    }

    private boolean isOpen(int from, int to) {
        return travel.seconds()[from][to] < Double.POSITIVE_INFINITY;
    }

    private double cost(Rate rate, int from, int to) {
        return rate.of(travel.metres()[from][to], travel.seconds()[from][to]);
    }

    /**
     * With one optimum alone, pickup times change smoothly with the riders, which the equilibrium needs. A car that
     * stays where it is wins a tie, and other ties fall as if by a coin.
     */
    private static long tieBreak(int from, int to) {
        long coin = HashCommon.murmurHash3((long) from << Integer.SIZE | to) >>> (Long.SIZE - TIE_BITS);
        return from == to ? 0 : (2L << TIE_BITS) + coin;
    }

    private Plan plan(List<Move> moves) {
        double cars = 0;
        double metres = 0;
        for (Move move : moves) {
            cars += move.perSecond * travel.seconds()[move.from][move.to];
            metres += move.perSecond * travel.metres()[move.from][move.to];
        }
        return new Plan(moves, cars, metres, running.of(metres, cars));
    }
}
