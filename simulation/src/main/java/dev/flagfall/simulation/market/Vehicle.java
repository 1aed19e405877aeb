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

    /** Work in that crew, or with none leave the city, as soon as the present job is done. */
    record Enlist(@Nullable Crew crew) implements Message {}

    /** Where the vehicle had got to when it asked. */
    record Located(Position position) implements Message {}

    private final World world;
    private final int id;

    private final Cruising cruising;
    private final RandomStream random;
    private @Nullable Activity activity;
    private Crew crew;
    private @Nullable Crew nextCrew;
    private Cruise cruise = Cruise.NONE;
    private @Nullable Assigned job;

    /** The route in hand, and its first node. */
    private Route route = Route.EMPTY;

    private int routeStart;

    Vehicle(World world, int id, Crew crew, RandomStream random) {
        this.world = world;
        this.id = id;
        this.crew = crew;
        nextCrew = crew;
        this.random = random;
        cruising = Objects.requireNonNull(
                Cruising.STRATEGIES.get(world.fleets().get(crew.fleet()).cruising()));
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
        } else if (message instanceof Enlist enlist) {
            nextCrew = enlist.crew();
            if (activity == Activity.VACANT) {
                locate(context);
            }
        } else if (message instanceof Start start) {
            context.record(new MarketEvent.Enlisted(id, null, crew));
            cruise(start.node(), Cruising.NO_LINK, context);
        }
    }

    private void cruise(int node, int cameBy, Context<Message> context) {
        job = null;
        if (!crew.equals(nextCrew)) {
            context.record(new MarketEvent.Enlisted(id, crew, nextCrew));
        }
        if (nextCrew == null) {
            context.record(new MarketEvent.Began(id, activity, null));
            context.send(world.zoneAt(node), new Zone.Remove(id));
            context.stop();
            return;
        }
        crew = nextCrew;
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
        job = assigned;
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
        Assigned current = Objects.requireNonNull(job);
        Call call = current.call();
        Trip trip = call.trip();
        double fare = call.fare(crew.fleet());
        double kept = current.byApp() ? fare * terms().driverShare() : fare;
        context.record(new MarketEvent.Earned(crew, kept, fare - kept, trip.metres(), at, at + trip.rideMillis()));
        context.send(call.passenger(), new Passenger.Board(id, crew, at));
        drive(Activity.OCCUPIED, trip.origin(), call.route(), call.route().size(), context);
    }

    private void dropJob(Context<Message> context) {
        double penalty = terms().cancelPenalty().now();
        double kept = penalty * terms().driverShare();
        context.record(new MarketEvent.Earned(crew, kept, penalty - kept, 0, context.now(), context.now()));
        locate(context);
    }

    /** The vehicle is in one of the zones along its route, and only that one answers. */
    private void locate(Context<Message> context) {
        cruise = Cruise.NONE;
        IntStream ahead = IntStream.range(0, route.size())
                .map(i -> world.roads().network().to(route.link(i)));
        IntStream.concat(IntStream.of(routeStart), ahead)
                .mapToObj(world::zoneAt)
                .distinct()
                .forEach(zone -> context.send(zone, new Zone.Locate(id)));
    }

    private void drive(Activity next, int node, Route way, int goal, Context<Message> context) {
        route = way;
        routeStart = node;
        if (next != activity) {
            context.record(new MarketEvent.Began(id, activity, next));
            activity = next;
        }
        context.send(world.zoneAt(node), new Zone.Drive(context.self(), id, crew, next, node, route, goal));
    }

    private Fleet terms() {
        return Objects.requireNonNull(job).call().terms().get(crew.fleet());
    }

    @Override
    public String toString() {
        return "vehicle " + id;
    }
}
