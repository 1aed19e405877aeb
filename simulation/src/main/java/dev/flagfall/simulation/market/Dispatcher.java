package dev.flagfall.simulation.market;

import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.dispatch.Matching;
import dev.flagfall.simulation.engine.Agent;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.engine.Phase;
import dev.flagfall.simulation.events.Timeline;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/** Collects requests and vacant vehicles, and pairs them at each matching time. */
final class Dispatcher implements Agent<Dispatcher.Message> {
    sealed interface Message {}

    record Start() implements Message {}

    record Request(Call call) implements Message {}

    record Withdraw(long trip) implements Message {}

    /** One zone's vacant vehicles that work with the app. */
    record Vacancies(List<Position> positions) implements Message {}

    record Terms(Timeline timeline, Matching matching) implements Message {}

    private record Tick() implements Message {}

    private static final int PLACE_BITS = 24;

    private final RandomStream random;
    private final List<Call> open = new ArrayList<>();
    private final List<Call> fresh = new ArrayList<>();
    private final LongSet closed = new LongOpenHashSet();
    private final List<Position> vacant = new ArrayList<>();

    private Terms terms;

    Dispatcher(Timeline timeline, Matching matching, RandomStream random) {
        terms = new Terms(timeline, matching);
        this.random = random;
    }

    @Override
    public void receive(Message message, Context<Message> context) {
        if (message instanceof Request request) {
            fresh.add(request.call());
        } else if (message instanceof Withdraw withdraw) {
            closed.add(withdraw.trip());
        } else if (message instanceof Vacancies vacancies) {
            vacant.addAll(vacancies.positions());
        } else if (message instanceof Tick) {
            open.removeIf(this::isClosed);
            fresh.removeIf(this::isClosed);
            closed.clear();
            if (context.now() % terms.timeline().matchInterval() == 0) {
                match(context);
            }
            context.wakeAt(terms.timeline().tickFrom(context.now() + 1), Phase.MATCH, message);
        } else if (message instanceof Terms changed) {
            terms = changed;
        } else if (message instanceof Start) {
            context.wakeAt(context.now(), Phase.MATCH, new Tick());
        }
    }

    private void match(Context<Message> context) {

        int earlier = open.size();
        open.addAll(sorted(fresh, Call::id));
        fresh.clear();
        List<Position> offers = sorted(vacant, Position::id);
        for (Matching.Match match : terms.matching().match(context.now(), open, earlier, offers, random)) {
            Call call = open.get(match.request());
            Position position = offers.get(match.vehicle());
            closed.add(call.id());
            context.send(position.vehicle(), new Vehicle.Assigned(call, position, true));
        }
        vacant.clear();
    }

    /** Sorts ids with their places packed beside them, which is several times faster than comparing objects. */
    private static <T> List<T> sorted(List<T> items, ToLongFunction<T> id) {
        long[] keys = new long[items.size()];
        Arrays.setAll(keys, place -> id.applyAsLong(items.get(place)) << PLACE_BITS | place);
        Arrays.sort(keys);
        List<T> sorted = new ArrayList<>(keys.length);
        for (long key : keys) {
            sorted.add(items.get((int) (key & ((1 << PLACE_BITS) - 1))));
        }
        return sorted;
    }

    private boolean isClosed(Call call) {
        return closed.contains(call.id());
    }

    @Override
    public String toString() {
        return "the dispatcher";
    }
}
