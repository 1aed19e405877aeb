package dev.flagfall.simulation.market;

import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.engine.Agent;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.engine.Phase;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.events.Timeline;
import dev.flagfall.simulation.routing.Route;

/** A part of the city. It alone knows where its vehicles are, so it moves them, offers them and measures them. */
final class Zone implements Agent<Zone.Message> {
    sealed interface Message {}

    /**
     * Drive that route from that node, which is the vehicle's next.
     *
     * @param goal after how many links to tell the vehicle that it has arrived
     * @param finishing whether to offer it for matching although it is occupied
     */
    record Drive(
            Address<Vehicle.Message> vehicle,
            int id,
            Crew crew,
            Activity activity,
            int node,
            Route route,
            int goal,
            boolean finishing)
            implements Message {}

    /** A vehicle that crossed the boundary {@code leftoverMillis} ago. */
    record Enter(Drive order, int entered, double leftoverMillis, long droppedOff) implements Message {}

    /** A background car that set out or crossed the boundary that long ago. */
    record Pass(Leg leg, double leftoverMillis, boolean setsOut) implements Message {}

    /** How many vehicles a second that zone takes in each lane, for the coming step. */
    record Supply(int zone, double perLane) implements Message {}

    /** Changes {@link Drive#finishing} in mid-ride. */
    record Offer(int vehicle, boolean finishing) implements Message {}

    record Locate(int vehicle) implements Message {}

    record Remove(int vehicle) implements Message {}

    /** Asks where the vehicles are, or one in {@code every} of them. */
    record Show(int every) implements Message {}

    record Terms(World world) implements Message {}

    record Wait(StreetHail hail) implements Message {}

    record Leave(int node, long trip) implements Message {}

    enum Duty implements Message {
        START,
        MOVE,
        OFFER,
        HAIL,
        PACE,
        MEASURE
    }

    private final int index;
    private final Roadway roadway;
    private final Kerb kerb;
    private World world;

    Zone(World world, int index) {
        this.world = world;
        this.index = index;
        roadway = new Roadway(world, index);
        kerb = new Kerb(world);
    }

    @Override
    public void receive(Message message, Context<Message> context) {
        if (message instanceof Drive drive) {
            roadway.drive(drive, context);
        } else if (message instanceof Wait wait) {
            kerb.add(wait.hail());
        } else if (message instanceof Leave leave) {
            kerb.remove(leave.node(), leave.trip());
        } else if (message instanceof Enter enter) {
            roadway.enter(enter, context);
        } else if (message instanceof Pass pass) {
            roadway.congestion().cars().enter(pass, context);
        } else if (message instanceof Supply supply) {
            roadway.congestion()
                    .boundary()
                    .open(supply.zone(), supply.perLane(), world.timeline().step());
        } else if (message instanceof Offer offer) {
            roadway.offer(offer.vehicle(), offer.finishing());
        } else if (message instanceof Locate locate) {
            Mover mover = roadway.find(locate.vehicle());
            if (mover != null) {
                context.send(mover.vehicle, new Vehicle.Located(roadway.position(mover)));
            }
        } else if (message instanceof Remove remove) {
            roadway.remove(remove.vehicle());
        } else if (message instanceof Show show) {
            roadway.show(show.every(), context);
        } else if (message instanceof Terms terms) {
            world = terms.world();
        } else if (message instanceof Duty duty) {
            switch (duty) {
                case START -> context.wakeAt(context.now(), Phase.MOVE, Duty.MOVE);
                case MOVE -> move(context);
                case OFFER -> offer(context);
                case HAIL -> kerb.hail(roadway, context);
                case PACE -> roadway.closeStep(world, context);
                case MEASURE -> roadway.recordMileage(context);
            }
        }
    }

    private void move(Context<Message> context) {
        roadway.move(context);

        long now = context.now();
        Timeline timeline = world.timeline();
        if (now == timeline.matchingFrom(now) || world.relocatesAt(now)) {
            context.wakeAt(now, Phase.REQUEST, Duty.OFFER);
        }
        if (now % timeline.step() == 0) {
            context.wakeAt(now, Phase.HAIL, Duty.HAIL);
            if (world.roads().speedsVary()) {
                context.wakeAt(now, Phase.CLOSE, Duty.PACE);
            }
        }
        if (now == timeline.edgeFrom(now)) {
            context.wakeAt(now, Phase.CLOSE, Duty.MEASURE);
        }
        context.wakeAt(Math.min(timeline.tickFrom(now + 1), timeline.edgeFrom(now + 1)), Phase.MOVE, Duty.MOVE);
    }

    private void offer(Context<Message> context) {
        context.send(world.dispatcher(), roadway.offers());
    }

    @Override
    public String toString() {
        return "zone " + index;
    }
}
