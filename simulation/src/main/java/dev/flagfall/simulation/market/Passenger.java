package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Passengers;
import dev.flagfall.simulation.RandomStream;
import dev.flagfall.simulation.demand.Travelers.Traveler;
import dev.flagfall.simulation.engine.Address;
import dev.flagfall.simulation.engine.Agent;
import dev.flagfall.simulation.engine.Context;
import dev.flagfall.simulation.engine.Phase;
import dev.flagfall.simulation.events.Channel;
import dev.flagfall.simulation.events.Crew;
import dev.flagfall.simulation.events.MarketEvent;
import dev.flagfall.simulation.events.Trip;
import dev.flagfall.simulation.routing.Conditions;
import dev.flagfall.simulation.routing.Route;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Requests a ride, and then boards the matched vehicle, hails a taxi or gives up. Where speeds vary, stays to the drop-off. */
final class Passenger implements Agent<Passenger.Message> {
    sealed interface Message {}

    record Start() implements Message {}

    /** The vehicle expects to set out for this passenger, and to arrive, at those times. */
    record Matched(Address<Vehicle.Message> vehicle, Crew crew, long setsOut, long arrival) implements Message {}

    /** A vacant taxi stops for this passenger. */
    record Hailed(Position taxi) implements Message {}

    record Board(int vehicle, Crew crew, long at) implements Message {}

    record Alight(long at, double fare) implements Message {}

    private record PatienceOver() implements Message {}

    private final World world;
    private final Trip trip;
    private final Route route;
    private final ServiceChoice choice;
    private final long patience;
    private @Nullable Call call;
    private @Nullable Matched match;
    private @Nullable Channel channel;
    private MarketEvent.@Nullable Boarded ride;
    private long answeredAt;
    private double costOfCanceling;
    private boolean atKerb;

    Passenger(
            World world,
            Conditions conditions,
            List<Double> waitMinutes,
            long id,
            Traveler traveler,
            RandomStream random) {
        this.world = world;
        route = conditions.route(traveler.origin(), traveler.destination());
        trip = new Trip(
                id,
                traveler.time(),
                traveler.origin(),
                traveler.destination(),
                route.metres(),
                conditions.millis(route));
        choice = rules().priceSensitivity() == null
                ? new ServiceChoice(trip, world.fleets(), rules(), random.uniform())
                : ServiceChoice.byQuote(world, trip, waitMinutes, random.uniform());
        patience = drawPatience(random);
    }

    private long drawPatience(RandomStream random) {
        long mean = rules().patience().toMillis();
        long spread = rules().patienceSpread().toMillis();
        long drawn;
        do {
            drawn = spread == 0 ? mean : mean + Math.round(spread * random.normal());
        } while (drawn < 0);
        return drawn;
    }

    @Override
    public void receive(Message message, Context<Message> context) {
        if (message instanceof Start) {
            request(context);
        } else if (message instanceof Matched matched) {
            await(matched, context);
        } else if (message instanceof Hailed hailed) {
            takeTaxi(hailed.taxi(), context);
        } else if (message instanceof Board board) {
            board(board, context);
        } else if (message instanceof Alight alight) {
            alight(alight, context);
        } else if (message instanceof PatienceOver && channel == null) {
            giveUp(context);
        }
    }

    private void request(Context<Message> context) {
        if (choice.takesTransit()) {
            context.record(new MarketEvent.Declined(trip));
            context.stop();
            return;
        }
        context.record(new MarketEvent.Requested(trip, PassengerCost.ofTransit(world, trip)));
        context.send(world.dispatcher(), new Dispatcher.Request(call(context)));
        watchForTaxis(null, context);
        if (rules().giveUp()) {
            long lastMoment = trip.requestTime() + patience;
            context.wakeAt(
                    Math.max(context.now(), world.timeline().tickFrom(lastMoment + 1)),
                    Phase.GIVE_UP,
                    new PatienceOver());
        }
    }

    private void await(Matched matched, Context<Message> context) {
        match = matched;
        channel = Channel.APP;
        answeredAt = context.now();
        double fare = choice.fare(matched.crew().fleet());
        watchForTaxis(new StreetHail.Booking(matched.arrival(), fare, penalty(matched)), context);
    }

    private void watchForTaxis(StreetHail.@Nullable Booking booking, Context<Message> context) {
        StreetHail hail = new StreetHail(call(context), rules(), booking);
        if (hail.isPossible(world.fleets(), context.now())) {
            atKerb = true;
            context.send(world.zoneAt(trip.origin()), new Zone.Wait(hail));
        } else {
            leaveKerb(context);
        }
    }

    private void takeTaxi(Position taxi, Context<Message> context) {
        atKerb = false;
        if (match == null) {
            channel = Channel.STREET;
            context.send(world.dispatcher(), new Dispatcher.Withdraw(trip.id()));
        } else {
            channel = Channel.STREET_AFTER_MATCH;
            costOfCanceling = penalty(match) + rules().cancelRegret();
            long lost = Math.max(0, context.now() - match.setsOut());
            context.record(new MarketEvent.Canceled(trip, match.crew(), lost, penalty(match)));
            context.send(match.vehicle(), new Vehicle.Canceled());
        }
        answeredAt = context.now();
        context.send(
                taxi.vehicle(),
                new Vehicle.Assigned(call(context), taxi, false, world.roads().freeFlow()));
    }

    private void board(Board board, Context<Message> context) {
        if (channel == null) {
            throw new IllegalStateException("a vehicle came that was neither matched nor hailed");
        }
        double fare = choice.fare(board.crew().fleet());
        double cost = cost(board.at() + trip.rideMillis(), fare);
        ride = new MarketEvent.Boarded(
                trip, board.vehicle(), board.crew(), channel, answeredAt, board.at(), fare, cost);
        context.record(ride);
        leaveKerb(context);
        if (!world.roads().speedsVary()) {
            context.stop();
        }
    }

    private void alight(Alight end, Context<Message> context) {
        context.record(new MarketEvent.DroppedOff(
                Objects.requireNonNull(ride), end.at(), end.fare(), cost(end.at(), end.fare())));
        context.stop();
    }

    private double cost(long arrival, double fare) {
        return PassengerCost.ofRide(world.scenario(), trip, arrival, fare) + costOfCanceling;
    }

    private void giveUp(Context<Message> context) {
        context.record(new MarketEvent.GaveUp(trip, PassengerCost.ofGivingUp(world, trip, patience)));
        context.send(world.dispatcher(), new Dispatcher.Withdraw(trip.id()));
        leaveKerb(context);
        context.stop();
    }

    private void leaveKerb(Context<Message> context) {
        if (atKerb) {
            atKerb = false;
            context.send(world.zoneAt(trip.origin()), new Zone.Leave(trip.origin(), trip.id()));
        }
    }

    private Call call(Context<Message> context) {
        if (call == null) {
            call = new Call(trip.id(), trip.origin(), context.self(), trip, route, choice, world.fleets());
        }
        return call;
    }

    private double penalty(Matched matched) {
        return world.fleets().get(matched.crew().fleet()).cancelPenalty().now();
    }

    private Passengers rules() {
        return world.scenario().passengers();
    }

    @Override
    public String toString() {
        return "passenger " + trip.id();
    }
}
