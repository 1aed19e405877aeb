package dev.flagfall.simulation.market;

import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.demand.Travelers;
import dev.flagfall.simulation.demand.Travelers.Traveler;
import dev.flagfall.simulation.engine.Agent;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.engine.Phase;
import dev.flagfall.simulation.routing.Conditions;
import org.jspecify.annotations.Nullable;

/** Spawns a passenger for each traveler whose own draw says that they hail. */
final class DemandSource implements Agent<DemandSource.Message> {
    sealed interface Message {}

    enum Duty implements Message {
        START,
        TICK
    }

    record Terms(World world, double hailShare) implements Message {}

    /** Replaces those who have not set out yet. */
    record Flow(Travelers travelers) implements Message {}

    /** Gives later passengers other draws of their own. */
    record Reseed(long seed) implements Message {}

    /** What to quote from now on. */
    record Outlook(Conditions conditions) implements Message {}

    private long seed;
    private Terms terms;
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
        } else if (message instanceof Outlook outlook) {
            conditions = outlook.conditions();
        } else if (message instanceof Reseed reseed) {
            seed = RandomStream.derive(seed, reseed.seed());
        } else if (message instanceof Flow flow) {
            travelers = flow.travelers();
            next = travelers.next();
        }
    }

    private void spawn(Context<Message> context) {
        for (; next != null && next.time() <= context.now(); next = travelers.next()) {
            RandomStream own = new RandomStream(RandomStream.derive(seed, ++id));
            if (own.uniform() < terms.hailShare()) {
                context.spawn(new Passenger(terms.world(), conditions, id, next, own), new Passenger.Start());
            }
        }
    }

    @Override
    public String toString() {
        return "the demand source";
    }
}
