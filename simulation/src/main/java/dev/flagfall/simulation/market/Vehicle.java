package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.cruising.Cruising;
import dev.flagfall.simulation.engine.Agent;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.events.MarketEvent;
import dev.flagfall.simulation.events.Trip;
import dev.flagfall.simulation.routing.Route;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cruises, picks up and carries. It hands each route to a zone, and hears back on arrival. */
final class Vehicle implements Agent<Vehicle.Message> {
    sealed interface Message {}

    record Start(int node) implements Message {}

    record Arrived(int node, int cameBy, long at) implements Message {}

    /** A job from the dispatcher, or from a passenger on the street. */
    record Assigned(Call call, Position position, boolean byApp) implements Message {}

    record Canceled() implements Message {}

    /** Where the vehicle had got to when it was canceled. */
    record Located(Position position) implements Message {}

    private record Job(Call call, boolean byApp, int start, Route approach) {}

    private final World world;
    private final int id;
    private final Crew crew;
    private final Cruising cruising;
    private final RandomStream random;
    private @Nullable Activity activity;
    private @Nullable Job job;
    private Cruise cruise = Cruise.NONE;

    Vehicle(World world, int id, Crew crew, RandomStream random) {
        this.world = world;
        this.id = id;
        this.crew = crew;
        this.random = random;
        cruising = Objects.requireNonNull(Cruising.STRATEGIES.get(fleet().cruising()));
    }

    @Override
    public void receive(Message message, Context<Message> context) {
        if (message instanceof Arrived arrived) {
            if (activity == Activity.PICKING_UP) {
                pickUp(arrived.at(), context);
            } else {
                cruise(arrived.node(), arrived.cameBy(), context);
            }
        } else if (message instanceof Assigned assigned) {
            fetch(assigned, context);
        } else if (message instanceof Canceled) {
            dropJob(context);
        } else if (message instanceof Located located) {
            cruise(located.position().node(), located.position().link(), context);
        } else if (message instanceof Start start) {
            cruise(start.node(), Cruising.NO_LINK, context);
        }
    }

    private void cruise(int node, int cameBy, Context<Message> context) {
        job = null;
        cruise = cruise.next(world, cruising, node, cameBy, random);
        drive(Activity.VACANT, node, cruise.route(), cruise.goal(), context);
    }

    private void fetch(Assigned assigned, Context<Message> context) {
        if (activity != Activity.VACANT) {
            throw new IllegalStateException("it is not vacant");
        }
        Call call = assigned.call();
        Position position = assigned.position();
        Route approach = world.roads().router().route(position.node(), call.origin());
        job = new Job(call, assigned.byApp(), position.node(), approach);
        cruise = Cruise.NONE;
        if (assigned.byApp()) {
            long arrival = context.now() + position.millisToGo() + world.millisFor(approach);
            context.record(new MarketEvent.Matched(call.trip(), id, crew));
            context.send(call.passenger(), new Passenger.Matched(context.self(), crew, arrival));
        }
        if (approach.size() == 0 && position.millisToGo() == 0) {
            pickUp(context.now(), context);
        } else {
            drive(Activity.PICKING_UP, position.node(), approach, approach.size(), context);
        }
    }

    private void pickUp(long at, Context<Message> context) {
        Job current = Objects.requireNonNull(job);
        Call call = current.call();
        Trip trip = call.trip();
        double fare = call.fare(crew.fleet());
        double kept = current.byApp() ? fare * fleet().driverShare() : fare;
        context.record(new MarketEvent.Earned(crew, kept, fare - kept, trip.metres(), at, at + trip.rideMillis()));
        context.send(call.passenger(), new Passenger.Board(id, crew, at));
        drive(Activity.OCCUPIED, trip.origin(), call.route(), call.route().size(), context);
    }

    /** The vehicle is in one of the zones along its approach, and only that one answers. */
    private void dropJob(Context<Message> context) {
        Job current = Objects.requireNonNull(job);
        double penalty = fleet().cancelPenalty();
        double kept = penalty * fleet().driverShare();
        context.record(new MarketEvent.Earned(crew, kept, penalty - kept, 0, context.now(), context.now()));
        IntStream ahead = IntStream.range(0, current.approach().size())
                .map(i -> world.roads().network().to(current.approach().link(i)));
        IntStream.concat(IntStream.of(current.start()), ahead)
                .mapToObj(world::zoneAt)
                .distinct()
                .forEach(zone -> context.send(zone, new Zone.Locate(id)));
    }

    private void drive(Activity next, int node, Route route, int goal, Context<Message> context) {
        if (next != activity) {
            context.record(new MarketEvent.Began(id, activity, next));
            activity = next;
        }
        context.send(world.zoneAt(node), new Zone.Drive(context.self(), id, crew, next, node, route, goal));
    }

    private Fleet fleet() {
        return world.fleets().get(crew.fleet());
    }

    @Override
    public String toString() {
        return "vehicle " + id;
    }
}
