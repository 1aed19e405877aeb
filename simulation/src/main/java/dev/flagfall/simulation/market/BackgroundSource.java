package dev.flagfall.simulation.market;

import dev.flagfall.simulation.demand.Travelers;
import dev.flagfall.simulation.engine.Agent;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.engine.Phase;
import dev.flagfall.simulation.routing.Route;
import org.jspecify.annotations.Nullable;

/** Hands each background car to the zone in which it sets out. It takes the shortest route of an empty city. */
final class BackgroundSource implements Agent<BackgroundSource.Message> {
    sealed interface Message {}

    enum Duty implements Message {
        START,
        STEP
    }

    /** Replaces those who have not set out yet. */
    record Flow(Travelers drivers) implements Message {}

    private final World world;
    private Travelers drivers;
    private Travelers.@Nullable Traveler next;

    BackgroundSource(World world, Travelers drivers) {
        this.world = world;
        this.drivers = drivers;
        next = drivers.next();
    }

    @Override
    public void receive(Message message, Context<Message> context) {
        if (message instanceof Flow flow) {
            drivers = flow.drivers();
            next = drivers.next();
            return;
        }
        // The zones must have moved first, so those of time 0 wait for the first step too.
        for (; message == Duty.STEP && next != null && next.time() <= context.now(); next = drivers.next()) {
            Route route = world.roads().freeFlow().route(next.origin(), next.destination());
            context.send(
                    world.zoneAt(next.origin()),
                    new Zone.Pass(
                            Leg.of(world.roads(), next.origin(), route), (double) (context.now() - next.time()), true));
        }
        context.wakeAt(world.timeline().stepFrom(context.now() + 1), Phase.MOVE, Duty.STEP);
    }

    @Override
    public String toString() {
        return "the source of background traffic";
    }
}
