package dev.flagfall.simulation.kpi;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.Timeline;
import java.util.ArrayList;
import java.util.List;

/** Turns one run's events into KPIs. Its size does not depend on the length of the run. */
public final class Ledger implements Event.Listener {
    private final double hailShare;
    private final PassengerLedger passengers;
    private final DriverLedger drivers;
    private final TimeSeries series;

    /** @param appVehicles how many vehicles of each fleet work with the app */
    public Ledger(Scenario scenario, double hailShare, List<Integer> appVehicles) {
        Timeline timeline = Timeline.of(scenario);
        this.hailShare = hailShare;
        passengers = new PassengerLedger(scenario, timeline);
        drivers = new DriverLedger(scenario, timeline, appVehicles);
        series = new TimeSeries(timeline);
    }

    /** The names of the KPIs that a run of that scenario gives. */
    public static List<String> names(Scenario scenario) {
        List<Integer> none = scenario.fleets().values().stream().map(fleet -> 0).toList();
        return new Ledger(scenario, 1, none).kpis().stream().map(Kpi::name).toList();
    }

    @Override
    public void on(long time, Event event) {
        passengers.on(event);
        drivers.on(time, event);
        series.on(time, event);
    }

    public PassengerLedger passengers() {
        return passengers;
    }

    public DriverLedger drivers() {
        return drivers;
    }

    public TimeSeries series() {
        return series;
    }

    public List<Kpi> kpis() {
        List<Kpi> kpis = new ArrayList<>(passengers.kpis());
        kpis.addAll(drivers.kpis());
        kpis.add(Kpi.of("hailShare", Kpi.SHARE, hailShare));
        return kpis;
    }
}
