package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Traffic;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.dispatch.Matching;
import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.engine.Agent;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.engine.Phase;
import dev.flagfall.simulation.events.Timeline;
import dev.flagfall.simulation.routing.Conditions;
import dev.flagfall.simulation.traffic.ZoneMap;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects requests and available vehicles, pairs them at each zone's matching times, and asks the rest to move. */
final class Dispatcher implements Agent<Dispatcher.Message> {
    sealed interface Message {}

    record Start() implements Message {}

    record Request(Call call) implements Message {}

    record Withdraw(long trip) implements Message {}

    /** One zone's available vehicles that work with the app, and the nodes at which they are free. */
    @SuppressWarnings("ArrayRecordComponent") // They are copies that nobody changes.
    record Vacancies(int zone, Odometer odometer, Heading[] headings, int[] nodes) implements Message {}

    /** One zone's speed factor, and the wait in milliseconds for each link out of it that has a queue. */
    record Delays(int zone, double factor, Int2LongMap waits) implements Message {}

    /** A vehicle is no longer bound for the zone that it was sent to. */
    record MoveOver(int vehicle, boolean declined) implements Message {}

    /** @param zones each one's keys */
    record Terms(World world, Matching matching, List<Scenario> zones) implements Message {
        static Terms of(World world, Matching matching) {
            return new Terms(
                    world,
                    matching,
                    world.roads().zones().names().stream()
                            .map(world.scenario()::inZone)
                            .toList());
        }
    }

    private record Tick() implements Message {}

    private final Address<DemandSource.Message> source;
    private final RandomStream random;
    private final List<Call> open = new ArrayList<>();
    private final List<Call> fresh = new ArrayList<>();
    private final LongSet closed = new LongOpenHashSet(64, Hash.VERY_FAST_LOAD_FACTOR);
    private final Offers offers;
    private final List<Delays> reports = new ArrayList<>();
    private final Relocator relocator;
    private final @Nullable SurgeRule surge;
    private Terms terms;
    private Conditions conditions;
    private long offeredAt;

    Dispatcher(Terms terms, Address<DemandSource.Message> source, RandomStream random) {
        this.terms = terms;
        this.source = source;
        this.random = random;
        offers = new Offers(terms.world().roads());
        relocator = new Relocator(terms.world().roads());
        surge = terms.world().fleets().stream().anyMatch(fleet -> fleet.surge().isOn())
                ? new SurgeRule(terms.world())
                : null;
        conditions = terms.world().roads().freeFlow();
    }

    @Override
    public void receive(Message message, Context<Message> context) {
        if (message instanceof Request request) {
            fresh.add(request.call());
        } else if (message instanceof Withdraw withdraw) {
            closed.add(withdraw.trip());
        } else if (message instanceof Vacancies vacancies) {
            forgetOffersBefore(context.now());
            offers.add(vacancies);
        } else if (message instanceof Tick) {
            tick(context);
            context.wakeAt(terms.world().timeline().tickFrom(context.now() + 1), Phase.MATCH, message);
        } else if (message instanceof Delays delays) {
            learn(delays, context);
        } else if (message instanceof MoveOver over) {
            relocator.release(over, context.now());
        } else if (message instanceof Terms changed) {
            terms = changed;
        } else if (message instanceof Start) {
            context.wakeAt(context.now(), Phase.MATCH, new Tick());
        }
    }

    private void tick(Context<Message> context) {
        if (!closed.isEmpty()) {
            open.removeIf(this::isClosed);
            fresh.removeIf(this::isClosed);
            closed.clear();
        }
        long now = context.now();
        forgetOffersBefore(now);
        if (terms.matching().wantsVehiclesById()) {
            offers.sortById();
        }
        if (surge != null) {
            followDemand(surge, context);
        }
        BitSet taken = now == terms.world().timeline().matchingFrom(now) ? match(context) : new BitSet();
        if (terms.world().relocatesAt(now)) {
            List<Position> left = IntStream.range(0, offers.size())
                    .filter(place -> !taken.get(place))
                    .mapToObj(offers::position)
                    .toList();

            relocator.plan(terms, left, conditions, context);
        }
        offers.clear();
    }

    /** After a change of interval, zones may come to a new matching time before the dispatcher next wakes. */
    private void forgetOffersBefore(long now) {
        if (offeredAt < now) {
            offers.clear();
            offeredAt = now;
        }
    }

    private void followDemand(SurgeRule rule, Context<Message> context) {
        World world = terms.world();
        long now = context.now();
        if (now == world.timeline().matchingFrom(now)) {
            rule.count(world, open, fresh, offers, now);
        }
        if (rule.hasCounted()
                && world.timeline().isEvery(world.scenario().pricing().review(), now)) {
            context.send(source, new DemandSource.Surge(rule.review(world)));
        }
    }

    /** Returns the places of the vehicles that were taken. */
    private BitSet match(Context<Message> context) {
        boolean[] isDue = new boolean[terms.zones().size()];
        for (int zone = 0; zone < isDue.length; zone++) {
            isDue[zone] = context.now() % Timeline.matchInterval(terms.zones().get(zone)) == 0;
        }
        ZoneMap zones = terms.world().roads().zones();
        List<Call> due = new ArrayList<>(open);
        due.removeIf(call -> !isDue[zones.ofNode(call.origin())]);
        int earlier = due.size();
        List<Call> arrivals = List.copyOf(fresh);
        fresh.clear();
        for (int place : IdOrder.of(arrivals.size(), each -> arrivals.get(each).id())) {
            Call call = arrivals.get(place);
            (isDue[zones.ofNode(call.origin())] ? due : fresh).add(call);
        }
        open.addAll(due.subList(earlier, due.size()));
        BitSet taken = new BitSet();
        for (Matching.Match match : terms.matching().match(context.now(), due, earlier, offers, conditions, random)) {
            Call call = due.get(match.request());
            Position position = offers.position(match.vehicle());
            closed.add(call.id());
            taken.set(match.vehicle());
            context.send(position.vehicle(), new Vehicle.Assigned(call, position, true, conditions));
        }
        return taken;
    }

    /** Zones report together, and in their order. */
    private void learn(Delays delays, Context<Message> context) {
        reports.add(delays);
        if (reports.size() < terms.zones().size()) {
            return;
        }
        Roads roads = terms.world().roads();
        long[] millis = new long[roads.network().links()];
        Arrays.setAll(
                millis,
                link -> Math.max(
                        1,
                        Math.round(roads.network().millis(link)
                                / reports.get(roads.zones().ofLink(link)).factor())));
        reports.forEach(report ->
                report.waits().int2LongEntrySet().forEach(wait -> millis[wait.getIntKey()] += wait.getLongValue()));
        reports.clear();
        conditions =
                roads.freeFlow().with(millis, terms.world().scenario().traffic().routing() == Traffic.Routing.CURRENT);
        context.send(source, new DemandSource.Outlook(conditions));
    }

    private boolean isClosed(Call call) {
        return closed.contains(call.id());
    }

    @Override
    public String toString() {
        return "the dispatcher";
    }
}
