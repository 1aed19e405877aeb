package dev.flagfall.simulation.kpi;

import dev.flagfall.simulation.Kpi;
import java.util.ArrayList;
import java.util.List;

/** Both sides of the market, and the roads, over one span. */
public record Books(PassengerLedger passengers, Takings takings, TrafficLedger traffic) {
    /** The KPIs, with the share of travelers who hail at the end of the span. */
    public List<Kpi> kpis(double hailShare) {
        List<Kpi> kpis = new ArrayList<>(passengers.kpis());
        kpis.addAll(takings.kpis());
        kpis.add(Kpi.of("hailShare", Kpi.SHARE, hailShare * passengers.shareRequesting()));
        kpis.addAll(traffic.kpis());
        return kpis;
    }
}
