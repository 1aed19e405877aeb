package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Relocation;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.cruising.Cruising;
import dev.flagfall.simulation.engine.Agent;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.engine.Phase;
import dev.flagfall.simulation.events.Activity;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.events.MarketEvent;
import dev.flagfall.simulation.events.Trip;
import dev.flagfall.simulation.routing.Conditions;
import dev.flagfall.simulation.routing.Route;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cruises, relocates, picks up and carries. It hands each route to a zone, and hears back on arrival. */
final class Vehicle implements Agent<Vehicle.Message> {
    sealed interface Message {}

    record Start(int node) implements Message {}

    record Arrived(int node, int cameBy, long at) implements Message {}

    /** A job from the dispatcher, or from a passenger on the street. */
    record Assigned(Call call, Position position, boolean byApp, Conditions conditions) implements Message {}

    record Canceled() implements Message {}

    /** The dispatcher's request to drive to that zone and wait there. */
    record Relocate(Position position, int zone, Relocation terms, Conditions conditions) implements Message {}

    /** Work in that crew, or with none leave the city, as soon as the present job is done. */
    record Enlist(@Nullable Crew crew) implements Message {}

    /** Where the vehicle had got to when it asked. */
    record Located(Position position) implements Message {}

    /** Void if the vehicle has been given another route since. */
    private record WaitOver(long routes) implements Message {}

    private record Job(Call call, boolean byApp, int from, Route approach) {}

    private final World world;
    private final int id;
    private final Cruising cruising;
    private final RandomStream random;
    private @Nullable Activity activity;
    private Crew crew;
    private @Nullable Crew nextCrew;
    private Cruise cruise = Cruise.NONE;
    private @Nullable Job job;

    /** One that it was given before its drop-off. */
    private @Nullable Job nextJob;

    private long boardedAt;

    /** The terms of the relocation that it is driving or waiting out. */
    private @Nullable Relocation move;

    /** The route in hand, its first node and its goal, and how many routes it has had. */
    private Route route = Route.EMPTY;

    private int routeStart;
    private int goal;
    private long routes;

    /** Whether that route is the stretch before a drop-off, on which it can be matched. */
    private boolean lastStretch;

    Vehicle(World world, int id, Crew crew, Cruising cruising, RandomStream random) {
        this.world = world;
        this.id = id;
        this.crew = crew;
        nextCrew = crew;
        this.cruising = cruising;
        this.random = random;
    }

    @Override
    public void receive(Message message, Context<Message> context) {
        if (message instanceof Arrived arrived) {
            arrive(arrived, context);
        } else if (message instanceof Assigned assigned) {
            accept(assigned, context);
        } else if (message instanceof Canceled) {
            dropJob(context);
        } else if (message instanceof Relocate relocate) {
            consider(relocate, context);
        } else if (message instanceof WaitOver over && over.routes() == routes) {
            stopWaiting(context);
        } else if (message instanceof Located located) {
            cruise(located.position().node(), located.position().link(), context);
        } else if (message instanceof Enlist enlist) {
            nextCrew = enlist.crew();
            if (activity == Activity.VACANT) {
                locate(context);
            } else if (lastStretch) {
                renewOffer(context);
            }
        } else if (message instanceof Start start) {
            context.record(new MarketEvent.Enlisted(id, null, crew));
            cruise(start.node(), Cruising.NO_LINK, context);
        }
    }

    private void arrive(Arrived arrived, Context<Message> context) {
        if (activity == Activity.PICKING_UP) {
            pickUp(arrived.at(), context);
        } else if (activity == Activity.OCCUPIED && goal < route.size()) {
            carry(arrived.node(), route.after(world.roads().network(), goal), context);
        } else if (activity == Activity.OCCUPIED) {
            dropOff(arrived, context);
        } else if (move != null) {
            stay(arrived.node(), move.waiting(), context);
        } else {
            cruise(arrived.node(), arrived.cameBy(), context);
        }
    }

    private void cruise(int node, int cameBy, Context<Message> context) {
        job = null;
        endMove(context);
        if (!crew.equals(nextCrew)) {
            unpark(context);
            context.record(new MarketEvent.Enlisted(id, crew, nextCrew));
        }
        if (nextCrew == null) {
            context.record(new MarketEvent.Began(id, activity, null));
            context.send(world.zoneAt(node), new Zone.Remove(id));
            context.stop();
            return;
        }
        crew = nextCrew;
        int stop = cruising.nextStop(node, random);
        if (stop == Cruising.NO_STOP) {
            cruise = cruise.next(world, cruising, node, cameBy, random);
            drive(Activity.VACANT, node, cruise.route(), cruise.goal(), context);
        } else if (stop == node) {
            stay(node, world.fleets().get(crew.fleet()).idle().stayFor(), context);
        } else {
            Route way = world.roads().freeFlow().route(node, stop);
            drive(Activity.VACANT, node, way, way.size(), context);
        }
    }

    private void stay(int node, Duration span, Context<Message> context) {
        drive(Activity.VACANT, node, Route.EMPTY, Mover.NO_GOAL, context);
        context.wakeAt(world.timeline().stepFrom(context.now() + span.toMillis()), Phase.MOVE, new WaitOver(routes));
    }

    private void stopWaiting(Context<Message> context) {
        if (move != null) {
            context.record(new MarketEvent.Compensated(id, crew, move.compensation()));
        }
        cruise(routeStart, Cruising.NO_LINK, context);
    }

    private void consider(Relocate request, Context<Message> context) {
        if (random.uniform() >= request.terms().acceptance()) {
            context.send(world.dispatcher(), new Dispatcher.MoveOver(id, true));
            return;
        }
        move = request.terms();
        cruise = Cruise.NONE;
        context.record(new MarketEvent.Relocated(id, crew, request.zone()));
        int node = request.position().node();
        Route way = request.conditions().route(node, world.roads().zones().anyNode(request.zone(), random));
        drive(Activity.VACANT, node, way, way.size(), context);
    }

    private void endMove(Context<Message> context) {
        if (move != null) {
            move = null;
            context.send(world.dispatcher(), new Dispatcher.MoveOver(id, false));
        }
    }

    private void accept(Assigned assigned, Context<Message> context) {
        if (activity != Activity.VACANT && !isFinishing()) {
            throw new IllegalStateException("it is not available");
        }
        Call call = assigned.call();
        Position position = assigned.position();
        Route approach = assigned.conditions().route(position.node(), call.origin());
        if (assigned.byApp()) {
            long atNode = context.now() + position.millisToGo();
            long setsOut = position.finishing() ? atNode : context.now();
            context.record(new MarketEvent.Matched(call.trip(), id, crew));
            context.send(
                    call.passenger(),
                    new Passenger.Matched(
                            context.self(),
                            crew,
                            setsOut,
                            atNode + assigned.conditions().millis(approach)));
        }
        Job next = new Job(call, assigned.byApp(), position.node(), approach);
        if (position.finishing()) {
            nextJob = next;
            renewOffer(context);
        } else if (approach.size() == 0 && position.millisToGo() == 0) {
            take(next, context);
            pickUp(context.now(), context);
        } else {
            fetch(next, context);
        }
    }

    private void take(Job next, Context<Message> context) {
        job = next;
        nextJob = null;
        cruise = Cruise.NONE;
        endMove(context);
    }

    private void fetch(Job next, Context<Message> context) {
        take(next, context);
        drive(Activity.PICKING_UP, next.from(), next.approach(), next.approach().size(), context);
    }

    private void pickUp(long at, Context<Message> context) {
        Job current = Objects.requireNonNull(job);
        Call call = current.call();
        Trip trip = call.trip();
        boardedAt = at;
        double fare = call.fare(crew.fleet());
        double kept = current.byApp() ? terms(current).pay(fare, trip.metres()) : fare;
        context.record(new MarketEvent.Earned(crew, kept, fare - kept, trip.metres(), at, at + trip.rideMillis()));
        context.send(call.passenger(), new Passenger.Board(id, crew, at));
        carry(trip.origin(), call.route(), context);
    }

    /** Drives to the first node from which it can be matched again, or from there to the drop-off. */
    private void carry(int node, Route way, Context<Message> context) {
        double left = crew.onApp() ? world.scenario().dispatch().beforeDropOff() : 0;
        int from = way.size();
        while (left > 0 && from > 0 && world.roads().network().length(way.link(from - 1)) <= left) {
            left -= world.roads().network().length(way.link(--from));
        }
        lastStretch = from == 0 && way.size() > 0;
        drive(Activity.OCCUPIED, node, way, lastStretch ? way.size() : from, context);
    }

    private boolean isFinishing() {
        return lastStretch && nextJob == null && crew.equals(nextCrew);
    }

    private void renewOffer(Context<Message> context) {
        tellZones(new Zone.Offer(id, isFinishing()), context);
    }

    /** Where speeds vary, the meter has the last word on the fare. */
    private void dropOff(Arrived arrived, Context<Message> context) {
        lastStretch = false;
        if (world.roads().speedsVary()) {
            Job done = Objects.requireNonNull(job);
            Call call = done.call();
            double fare = terms(done).fare().price(call.trip().metres(), (arrived.at() - boardedAt) / 1000.0);
            double more = fare - call.fare(crew.fleet());
            split(more, done.byApp() ? terms(done).shareOf(more) : more, context);
            context.send(call.passenger(), new Passenger.Alight(arrived.at(), fare));
        }
        if (nextJob == null) {
            cruise(arrived.node(), arrived.cameBy(), context);
        } else {
            fetch(nextJob, context);
        }
    }

    private void dropJob(Context<Message> context) {
        Job canceled = Objects.requireNonNull(nextJob == null ? job : nextJob);
        double penalty = terms(canceled).cancelPenalty().now();
        split(penalty, terms(canceled).cancelPay(penalty), context);
        if (nextJob == null) {
            locate(context);
        } else {
            nextJob = null;
            renewOffer(context);
        }
    }

    private void split(double paid, double kept, Context<Message> context) {
        context.record(new MarketEvent.Earned(crew, kept, paid - kept, 0, context.now(), context.now()));
    }

    private Fleet terms(Job source) {
        return source.call().terms().get(crew.fleet());
    }

    private void locate(Context<Message> context) {
        cruise = Cruise.NONE;
        tellZones(new Zone.Locate(id), context);
    }

    /** The vehicle is in one of the zones along its route, and only that one acts. */
    private void tellZones(Zone.Message message, Context<Message> context) {
        IntStream ahead = IntStream.range(0, route.size())
                .map(i -> world.roads().network().to(route.link(i)));
        IntStream.concat(IntStream.of(routeStart), ahead)
                .mapToObj(world::zoneAt)
                .distinct()
                .forEach(zone -> context.send(zone, message));
    }

    private void drive(Activity next, int node, Route way, int links, Context<Message> context) {
        unpark(context);
        route = way;
        routeStart = node;
        goal = links;
        routes++;
        if (next != activity) {
            context.record(new MarketEvent.Began(id, activity, next));
            activity = next;
        }
        if (Mover.parks(route, goal)) {
            context.record(new MarketEvent.Parked(crew, true));
        }
        context.send(
                world.zoneAt(node), new Zone.Drive(context.self(), id, crew, next, node, route, goal, isFinishing()));
    }

    private void unpark(Context<Message> context) {
        if (Mover.parks(route, goal)) {
            goal = 0;
            context.record(new MarketEvent.Parked(crew, false));
        }
    }

    @Override
    public String toString() {
        return "vehicle " + id;
    }
}
