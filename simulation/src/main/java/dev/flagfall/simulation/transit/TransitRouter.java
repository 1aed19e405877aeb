package dev.flagfall.simulation.transit;

import static dev.flagfall.config.scenario.ValueOfTime.perSecond;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.city.TransitNetwork;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Transit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/**
 * Finds the cheapest journey by transit: a walk to a stop, one or more rides with half a headway of waiting before
 * each, and a walk to the end. Safe to share between threads.
 */
public final class TransitRouter {
    /** Journeys that are remembered, at about 70 bytes each. Past that, they are found again. */
    private static final long MOST_KEPT = 1_000_000;

    private final Journey ticket;
    private final Journey transfer;
    private final Walks walks;
    private final List<List<Leg>> rides;
    private final List<List<Leg>> transfers;
    private final AtomicReferenceArray<List<Leg>> nearNode;
    private final AtomicReferenceArray<List<Journey>> arrivalsFromNode;
    private final AtomicLong kept = new AtomicLong();

    /** @param feed the lines that the scenario's own are added to */
    TransitRouter(Scenario scenario, RoadNetwork roads, TransitNetwork feed) {
        Transit keys = scenario.transit();
        double general = scenario.passengers().valueOfTimePerMinute() / 60;
        double change = keys.fare().perTransfer();
        ticket = new Journey(keys.fare().base(), keys.fare().base(), 0, 0, 0, 0);
        transfer = new Journey(change + keys.transferPenalty(), change, 0, 0, 0, 0);
        List<TransitNetwork.Stop> stops = new ArrayList<>(feed.stops());
        WrittenLines written = new WrittenLines(keys, roads, stops);
        walks = new Walks(
                roads, stops, keys.walk(), perSecond(keys.valueOfTime().walkingPerHour(), general));
        transfers = walks.transfers(feed);

        Rides.Terms usual = new Rides.Terms(
                0,
                keys.fare().perKm() / 1000,
                perSecond(keys.valueOfTime().waitingPerHour(), general),
                perSecond(keys.valueOfTime().ridingPerHour(), general));
        Rides all = new Rides(stops.size());
        feed.lines().forEach(line -> all.add(line, usual));
        keys.lines().forEach((name, line) -> all.add(written.line(name, line, keys.speed()), terms(line, usual)));
        rides = all.legs();
        nearNode = new AtomicReferenceArray<>(roads.nodes());
        arrivalsFromNode = new AtomicReferenceArray<>(roads.nodes());
    }

    private static Rides.Terms terms(Transit.Line line, Rides.Terms usual) {
        return new Rides.Terms(
                line.fare().base(),
                usual.perMetre() + line.fare().perKm() / 1000,
                perSecond(line.valueOfTime().waitingPerHour(), usual.waitingPerSecond()),
                perSecond(line.valueOfTime().ridingPerHour(), usual.ridingPerSecond()));
    }

    /** Between two nodes. {@link Journey#NONE} where no stop is within reach of one, or no lines join them. */
    public Journey journey(int from, int to) {
        List<Journey> arrivals = remembered(arrivalsFromNode, from, this::arrivals);
        Journey best = Journey.NONE;
        for (Leg walk : remembered(nearNode, to, walks::near)) {
            Journey arrival = arrivals.get(walk.stop());
            if (arrival.cost() + walk.way().cost() < best.cost()) {
                best = arrival.then(walk.way());
            }
        }
        return best;
    }

    /** Going that far on foot. */
    public Journey walk(double metres) {
        return walks.of(metres);
    }

    private <T> List<T> remembered(AtomicReferenceArray<List<T>> memory, int node, IntFunction<List<T>> find) {
        List<T> found = memory.get(node);
        if (found == null) {
            found = find.apply(node);
            if (kept.addAndGet(found.size()) <= MOST_KEPT) {
                memory.set(node, found);
            }
        }
        return found;
    }

    /** The cheapest journey that ends with getting off at each stop. */
    private List<Journey> arrivals(int origin) {
        // Each stop is two places: where riders get off, and after all of those, where they wait to board.
        int stops = rides.size();
        Journey[] best = new Journey[2 * stops];
        Arrays.fill(best, Journey.NONE);
        Queue<Visit> queue = new PriorityQueue<>();
        extend(ticket, remembered(nearNode, origin, walks::near), stops, best, queue);
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            Journey sofar = best[visit.place()];
            if (visit.cost() > sofar.cost()) {
                continue;
            }
            if (visit.place() < stops) {
                extend(sofar.then(transfer), transfers.get(visit.place()), stops, best, queue);
            } else {
                extend(sofar, rides.get(visit.place() - stops), 0, best, queue);
            }
        }
        return Arrays.asList(Arrays.copyOf(best, stops));
    }

    private static void extend(Journey sofar, List<Leg> legs, int firstPlace, Journey[] best, Queue<Visit> queue) {
        for (Leg leg : legs) {
            int place = firstPlace + leg.stop();
            if (sofar.cost() + leg.way().cost() < best[place].cost()) {
                best[place] = sofar.then(leg.way());
                queue.add(new Visit(best[place].cost(), place));
            }
        }
    }
}
