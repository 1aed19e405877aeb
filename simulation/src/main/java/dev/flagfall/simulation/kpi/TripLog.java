package dev.flagfall.simulation.kpi;

import dev.flagfall.config.city.RoadNetwork;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.DroppedOff;
import dev.flagfall.simulation.events.MarketEvent.GaveUp;
import dev.flagfall.simulation.events.MarketEvent.Requested;
import dev.flagfall.simulation.events.Timeline;
import dev.flagfall.simulation.events.Trip;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives one row for each request in the window, as soon as its outcome and cost are known. */
public final class TripLog implements Event.Listener {
    /** Times are seconds since the run began. What does not apply is null. */
    public record Row(
            long id,
            String origin,
            String destination,
            double km,
            double requested,
            String outcome,
            @Nullable String fleet,
            @Nullable Integer vehicle,
            @Nullable Double answered,
            @Nullable Double boarded,
            @Nullable Double arrived,
            @Nullable Double fare,
            @Nullable Double cost) {}

    private final RoadNetwork network;
    private final Timeline timeline;
    private final List<String> fleets;
    private final Consumer<Row> rows;
    private final boolean speedsVary;

    /** Each with its ride, once it has one. */
    private final Map<Trip, @Nullable Boarded> open = new LinkedHashMap<>();

    public TripLog(Scenario scenario, RoadNetwork network, Consumer<Row> rows) {
        this.network = network;
        this.rows = rows;
        timeline = Timeline.of(scenario);
        speedsVary = scenario.speedsVary();
        fleets = List.copyOf(scenario.fleets().keySet());
    }

    @Override
    public void on(long time, Event event) {
        if (event instanceof Requested requested
                && timeline.measuresRequest(requested.trip().requestTime())) {
            open.put(requested.trip(), null);
        } else if (event instanceof Boarded ride && speedsVary) {
            open.replace(ride.trip(), ride);
        } else if (event instanceof Boarded ride && open.keySet().remove(ride.trip())) {
            rows.accept(row(ride, (ride.at() + ride.trip().rideMillis()) / 1000.0, ride.fare(), ride.cost()));
        } else if (event instanceof DroppedOff end
                && open.keySet().remove(end.ride().trip())) {
            rows.accept(row(end.ride(), end.at() / 1000.0, end.fare(), end.cost()));
        } else if (event instanceof GaveUp gaveUp && open.keySet().remove(gaveUp.trip())) {
            rows.accept(row(gaveUp.trip(), "gaveUp", null, null, null, gaveUp.cost()));
        }
    }

    /** Gives the rows of those who were still waiting, or riding where speeds vary, when the run ended. */
    public void finish() {
        open.forEach((trip, ride) -> rows.accept(
                ride == null
                        ? row(trip, "unresolved", null, null, null, null)
                        : row(ride, null, ride.fare(), ride.cost())));
        open.clear();
    }

    private Row row(Boarded ride, @Nullable Double arrived, double fare, double cost) {
        return row(ride.trip(), ride.channel().label(), ride, arrived, fare, cost);
    }

    private Row row(
            Trip trip,
            String outcome,
            @Nullable Boarded ride,
            @Nullable Double arrived,
            @Nullable Double fare,
            @Nullable Double cost) {
        return new Row(
                trip.id(),
                network.id(trip.origin()),
                network.id(trip.destination()),
                trip.metres() / 1000,
                trip.requestTime() / 1000.0,
                outcome,
                ride == null ? null : fleets.get(ride.crew().fleet()),
                ride == null ? null : ride.vehicle(),
                ride == null ? null : ride.answeredAt() / 1000.0,
                ride == null ? null : ride.at() / 1000.0,
                arrived,
                fare,
                cost);
    }
}
