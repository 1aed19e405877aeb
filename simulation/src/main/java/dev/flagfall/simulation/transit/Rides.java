package dev.flagfall.simulation.transit;

import dev.flagfall.config.InputException;
import dev.flagfall.config.city.TransitNetwork.Call;
import dev.flagfall.config.city.TransitNetwork.Line;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The cheapest ride without a transfer between each two stops. */
final class Rides {
    /** Each takes about 100 bytes. */
    static final int MOST = 5_000_000;

    /** What a line's riders pay, and what their time is worth. */
    record Terms(double perBoarding, double perMetre, double waitingPerSecond, double ridingPerSecond) {}

    /** Vehicles between two stops. */
    private record Service(double perSecond, double seconds, double metres) {
        /** Riders take whichever comes first. */
        Service or(Service other) {
            double both = perSecond + other.perSecond;
            double share = other.perSecond / both;
            return new Service(
                    both, seconds + share * (other.seconds - seconds), metres + share * (other.metres - metres));
        }

        Journey priced(Terms terms) {
            double waiting = 0.5 / perSecond;
            double fare = terms.perBoarding + terms.perMetre * metres;
            double cost = fare + terms.waitingPerSecond * waiting + terms.ridingPerSecond * seconds;
            return new Journey(cost, fare, 0, waiting, seconds, 1);
        }
    }

    /** Where a line's pattern can be boarded: the first of these calls. */
    private record Boarding(int line, Terms terms, List<Call> calls) {}

    private final List<List<Boarding>> boardings;
    private int lines;

    Rides(int stops) {
        boardings = Stream.<List<Boarding>>generate(ArrayList::new).limit(stops).toList();
    }

    void add(Line line, Terms terms) {
        for (List<Call> pattern : line.patterns()) {
            for (int i = 0; i < pattern.size() - 1; i++) {
                if (pattern.get(i).perSecond() > 0) {
                    boardings
                            .get(pattern.get(i).stop())
                            .add(new Boarding(lines, terms, pattern.subList(i, pattern.size())));
                }
            }
        }
        lines++;
    }

    /** By the stop at which they start. */
    List<List<Leg>> legs() {
        List<List<Leg>> legs = new ArrayList<>();
        long count = 0;
        for (List<Boarding> here : boardings) {
            legs.add(from(here));
            count += legs.get(legs.size() - 1).size();
            if (count > MOST) {
                throw new InputException(
                        "transit",
                        0,
                        String.format(
                                Locale.US,
                                "more than %,d pairs of stops share a line, which is the limit; use a part of the feed",
                                MOST));
            }
        }
        return legs;
    }

    private static List<Leg> from(List<Boarding> here) {
        Int2ObjectMap<Journey> best = new Int2ObjectLinkedOpenHashMap<>();
        Int2ObjectMap<List<Service>> ofLine = new Int2ObjectLinkedOpenHashMap<>();
        for (int i = 0; i < here.size(); i++) {
            Boarding boarding = here.get(i);
            addServices(boarding.calls, ofLine);
            if (i == here.size() - 1 || here.get(i + 1).line != boarding.line) {
                ofLine.forEach((stop, services) -> best.merge(
                        (int) stop,
                        cheapest(services, boarding.terms),
                        (one, other) -> other.cost() < one.cost() ? other : one));
                ofLine.clear();
            }
        }
        return best.int2ObjectEntrySet().stream()
                .map(entry -> new Leg(entry.getIntKey(), entry.getValue()))
                .toList();
    }

    /** A vehicle that comes by again counts for the stops beyond only then, so that it never counts twice. */
    private static void addServices(List<Call> calls, Int2ObjectMap<List<Service>> byStop) {
        Call start = calls.get(0);
        IntSet reached = new IntOpenHashSet();
        for (Call call : calls.subList(1, calls.size())) {
            if (call.stop() == start.stop() && call.perSecond() > 0) {
                break;
            } else if (call.stop() != start.stop() && call.setsDown() && reached.add(call.stop())) {
                byStop.computeIfAbsent(call.stop(), stop -> new ArrayList<>())
                        .add(new Service(
                                start.perSecond(), call.arrival() - start.departure(), call.metres() - start.metres()));
            }
        }
    }

    /** Riders let a pattern go by if it is so slow that they do better to wait for a quicker one. */
    private static Journey cheapest(List<Service> services, Terms terms) {
        services.sort(Comparator.comparingDouble(
                service -> terms.ridingPerSecond * service.seconds + terms.perMetre * service.metres));
        Service taken = services.get(0);
        for (Service slower : services.subList(1, services.size())) {
            if (taken.or(slower).priced(terms).cost() < taken.priced(terms).cost()) {
                taken = taken.or(slower);
            }
        }
        return taken.priced(terms);
    }
}
