package dev.flagfall.simulation.kpi;

import dev.flagfall.config.scenario.Fleet;
import dev.flagfall.config.scenario.Price;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.events.MarketEvent;
import java.util.ArrayList;
import java.util.List;

/** The columns that the time series gains where prices move or people respond to them: one interval's share of them. */
final class PriceSeries {
    private final Scenario scenario;
    private final double[] online;
    private double canceled;
    private MarketEvent.Posted inForce;

    /** What was posted as the interval ended belongs to the next. */
    private MarketEvent.Posted latest;

    PriceSeries(Scenario scenario) {
        this(
                scenario,
                new double[scenario.fleets().size()],
                new MarketEvent.Posted(List.copyOf(scenario.fleets().values()), List.of()));
    }

    private PriceSeries(Scenario scenario, double[] online, MarketEvent.Posted posted) {
        this.scenario = scenario;
        this.online = online;
        inForce = posted;
        latest = posted;
    }

    PriceSeries next() {
        return new PriceSeries(scenario, online.clone(), latest);
    }

    void on(Event event, boolean atEnd) {
        if (event instanceof MarketEvent.Posted posted) {
            latest = posted;
            inForce = atEnd ? inForce : posted;
        } else if (event instanceof MarketEvent.Canceled) {
            canceled++;
        } else if (event instanceof MarketEvent.Enlisted enlisted) {
            if (enlisted.was() != null) {
                online[enlisted.was().fleet()]--;
            }
            if (enlisted.crew() != null) {
                online[enlisted.crew().fleet()]++;
            }
        }
    }

    List<Kpi> kpis() {
        String money = scenario.currency();
        List<Kpi> kpis = new ArrayList<>(List.of(Kpi.of("canceled", Kpi.COUNT, canceled)));
        int index = 0;
        for (String name : scenario.fleets().keySet()) {
            int i = index++;
            Fleet fleet = inForce.fleets().get(i);
            Price wage = fleet.wage().perKm();
            kpis.add(Kpi.of("online." + name, Kpi.COUNT, online[i]));
            kpis.add(Kpi.of("farePerKm." + name, money, fleet.fare().perKm().now()));
            if (wage != null) {
                kpis.add(Kpi.of("wagePerKm." + name, money, wage.now()));
            }
            kpis.add(
                    Kpi.of("cancelPenalty." + name, money, fleet.cancelPenalty().now()));
            kpis.add(Kpi.of(
                    "cancelCompensation." + name,
                    money,
                    fleet.cancelCompensation().now()));
            if (fleet.surge().isOn()) {
                var surge = inForce.surge().stream()
                        .mapToDouble(zone -> zone.get(i))
                        .summaryStatistics();
                kpis.add(Kpi.of("meanSurge." + name, Kpi.RATIO, Math.max(1, surge.getAverage())));
                kpis.add(Kpi.of("highestSurge." + name, Kpi.RATIO, Math.max(1, surge.getMax())));
            }
        }
        return kpis;
    }
}
