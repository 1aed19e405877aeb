package dev.flagfall.simulation.kpi;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.MarketEvent;
import dev.flagfall.simulation.events.MarketEvent.Boarded;
import dev.flagfall.simulation.events.MarketEvent.DroppedOff;
import dev.flagfall.simulation.events.MarketEvent.Flowed;
import dev.flagfall.simulation.events.MarketEvent.GaveUp;
import dev.flagfall.simulation.events.MarketEvent.Requested;
import dev.flagfall.simulation.events.Timeline;
import dev.flagfall.simulation.events.Trip;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns one run's events into the books of its measured window. Read early, they are exactly those of a window that
 * ends then. Its size does not depend on the length of the run.
 */
public final class Ledger implements Event.Listener {
    private final Timeline timeline;
    private final PassengerLedger passengers;
    private final DriverLedger drivers;
    private final TrafficLedger traffic;
    private final TimeSeries series;

    /** Of requests made at this very instant, which a window that ends now leaves out. */
    private final List<Event> held = new ArrayList<>();

    private long now;
    private @Nullable Takings opening;
    private @Nullable Takings closing;

    public Ledger(Scenario scenario, List<String> zones) {
        timeline = Timeline.of(scenario);
        passengers = new PassengerLedger(scenario, true);
        drivers = new DriverLedger(scenario);
        traffic = new TrafficLedger(TrafficLedger.congested(scenario, zones));
        series = new TimeSeries(
                timeline,
                scenario.hasDynamicPricing() ? new PriceSeries(scenario) : null,
                TrafficLedger.congested(scenario, zones));
        opening = timeline.start() == 0 ? drivers.upTo(0) : null;
    }

    /** The names of the KPIs that a run of that scenario gives. */
    public static List<String> names(Scenario scenario, List<String> zones) {
        return new Ledger(scenario, zones)
                .books(0).kpis(1).stream().map(Kpi::name).toList();
    }

    @Override
    public void on(long time, Event event) {
        advanceTo(time);
        if (event instanceof Requested requested) {
            count(requested.trip(), event);
        } else if (event instanceof Boarded boarded) {
            count(boarded.trip(), event);
            drivers.on(time, event);
        } else if (event instanceof MarketEvent.Declined declined) {
            count(declined.trip(), event);
        } else if (event instanceof GaveUp gaveUp) {
            count(gaveUp.trip(), event);
        } else if (event instanceof DroppedOff droppedOff) {
            count(droppedOff.ride().trip(), event);
        } else if (event instanceof Flowed flowed) {
            if (time > timeline.start() && time <= timeline.end()) {
                traffic.add(flowed);
            }
        } else {
            drivers.on(time, event);
        }
        series.on(time, event);
    }

    private void count(Trip trip, Event event) {
        if (!timeline.measuresRequest(trip.requestTime())) {
            return;
        }
        if (trip.requestTime() == now) {
            held.add(event);
        } else {
            passengers.on(event);
        }
    }

    /** What is recorded at an edge of the window tells of the time that led up to it. */
    private void advanceTo(long time) {
        if (time <= now) {
            return;
        }
        now = time;
        held.forEach(passengers::on);
        held.clear();
        if (opening == null && time > timeline.start()) {
            opening = drivers.upTo(timeline.start());
        }
        if (closing == null && time > timeline.end()) {
            closing = drivers.upTo(timeline.end());
        }
    }

    /** Of the window so far. Zones must have reported their mileage at that time, or at the window's end. */
    public Books books(long time) {
        advanceTo(time);
        Takings last = closing == null ? drivers.upTo(time) : closing;
        return new Books(passengers, last.since(Objects.requireNonNullElse(opening, last)), traffic);
    }

    /** Since the run began. */
    public Takings takings(long time) {
        return drivers.upTo(time);
    }

    public TimeSeries series() {
        return series;
    }
}
