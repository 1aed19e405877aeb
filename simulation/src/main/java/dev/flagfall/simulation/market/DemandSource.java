package dev.flagfall.simulation.market;

import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.demand.Travelers;
import dev.flagfall.simulation.demand.Travelers.Traveler;
import dev.flagfall.simulation.engine.Agent;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.engine.Phase;
import dev.flagfall.simulation.events.MarketEvent;
import dev.flagfall.simulation.routing.Conditions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spawns a passenger for each traveler whose own draw says that they hail. */
final class DemandSource implements Agent<DemandSource.Message> {
    sealed interface Message {}

    enum Duty implements Message {
        START,
        TICK
    }

    /** @param waitMinutes what is quoted for each fleet */
    record Terms(World world, double hailShare, List<Double> waitMinutes) implements Message {}

    /** The multipliers of fares, by zone and then fleet. */
    record Surge(List<List<Double>> multipliers) implements Message {}

    /** Replaces those who have not set out yet. */
    record Flow(Travelers travelers) implements Message {}

    /** Gives later passengers other draws of their own. */
    record Reseed(long seed) implements Message {}

    /** What to quote from now on. */
    record Outlook(Conditions conditions) implements Message {}

    private long seed;
    private Terms terms;
    private List<List<Double>> surge = List.of();

    /** By zone, once there is surge. */
    private List<World> surged = List.of();

    private Conditions conditions;
    private Travelers travelers;
    private @Nullable Traveler next;
    private long id;

    DemandSource(Terms terms, Travelers travelers, long seed) {
        this.terms = terms;
        this.travelers = travelers;
        this.seed = seed;
        conditions = terms.world().roads().freeFlow();
        next = travelers.next();
    }

    @Override
    public void receive(Message message, Context<Message> context) {
        if (message == Duty.TICK) {
            spawn(context);
            context.wakeAt(terms.world().timeline().tickFrom(context.now() + 1), Phase.REQUEST, Duty.TICK);
        } else if (message == Duty.START) {
            context.wakeAt(context.now(), Phase.REQUEST, Duty.TICK);
        } else if (message instanceof Terms changed) {
            terms = changed;
            post(context);
        } else if (message instanceof Surge changed) {
            surge = changed.multipliers();
            post(context);
        } else if (message instanceof Outlook outlook) {
            conditions = outlook.conditions();
        } else if (message instanceof Reseed reseed) {
            seed = RandomStream.derive(seed, reseed.seed());
        } else if (message instanceof Flow flow) {
            travelers = flow.travelers();
            next = travelers.next();
        }
    }

    private void post(Context<Message> context) {
        surged = surge.stream().map(terms.world()::surged).toList();
        context.record(new MarketEvent.Posted(terms.world().fleets(), surge));
    }

    private void spawn(Context<Message> context) {
        for (; next != null && next.time() <= context.now(); next = travelers.next()) {
            RandomStream own = new RandomStream(RandomStream.derive(seed, ++id));
            if (own.uniform() < terms.hailShare()) {
                World quoted = surged.isEmpty()
                        ? terms.world()
                        : surged.get(terms.world().roads().zones().ofNode(next.origin()));
                context.spawn(
                        new Passenger(quoted, conditions, terms.waitMinutes(), id, next, own), new Passenger.Start());
            }
        }
    }

    @Override
    public String toString() {
        return "the demand source";
    }
}
