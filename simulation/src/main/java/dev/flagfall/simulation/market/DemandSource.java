package dev.flagfall.simulation.market;

import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.demand.Travelers;
import dev.flagfall.simulation.demand.Travelers.Traveler;
import dev.flagfall.simulation.engine.Agent;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.engine.Phase;
import org.jspecify.annotations.Nullable;

/** Spawns a passenger for each traveler whose own draw says that they hail. */
final class DemandSource implements Agent<DemandSource.Message> {
    enum Message {
        START,
        TICK
    }

    private final World world;
    private final Travelers travelers;
    private final double hailShare;
    private final long seed;
    private @Nullable Traveler next;
    private long id;

    DemandSource(World world, Travelers travelers, double hailShare, long seed) {
        this.world = world;
        this.travelers = travelers;
        this.hailShare = hailShare;
        this.seed = seed;
        next = travelers.next();
    }

    @Override
    public void receive(Message message, Context<Message> context) {
        for (; message == Message.TICK && next != null && next.time() <= context.now(); next = travelers.next()) {
            RandomStream own = new RandomStream(RandomStream.derive(seed, ++id));
            if (own.uniform() < hailShare) {
                context.spawn(new Passenger(world, id, next, own), new Passenger.Start());
            }
        }
        if (next != null) {
            context.wakeAt(world.timeline().tickFrom(next.time()), Phase.REQUEST, Message.TICK);
        }
    }

    @Override
    public String toString() {
        return "the demand source";
    }
}
