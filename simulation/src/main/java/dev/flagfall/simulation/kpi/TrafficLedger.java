package dev.flagfall.simulation.kpi;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.events.MarketEvent.Flowed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The traffic of each congested zone over some span. Without such zones it has no figures. */
public final class TrafficLedger {
    /** All but the counts of trips are sums over milliseconds. */
    private static final class Sums {
        double millis;
        double speed;
        double density;
        double queued;
        double gridlocked;
        double vehicles;
        double atFreeFlow;
        double backgroundDelay;
        double backgroundTrips;

        void add(Flowed step) {
            double span = (double) step.millis();
            millis += span;
            speed += span * step.speed();
            density += span * step.density();
            queued += span * step.queued();
            gridlocked += step.gridlocked() ? span : 0;
            vehicles += span * step.vehicles();
            atFreeFlow += span * step.vehicles() * step.fluency();
            backgroundDelay += span * step.background() * (1 - step.fluency());
            backgroundTrips += step.setOut();
        }

        void add(Sums other) {
            millis += other.millis;
            speed += other.speed;
            density += other.density;
            queued += other.queued;
            gridlocked += other.gridlocked;
            vehicles += other.vehicles;
            atFreeFlow += other.atFreeFlow;
            backgroundDelay += other.backgroundDelay;
            backgroundTrips += other.backgroundTrips;
        }
    }

    private final List<String> names;
    private final List<Sums> zones;

    TrafficLedger(List<String> names) {
        this.names = names;
        zones = Stream.generate(Sums::new).limit(names.size()).toList();
    }

    /** The zones that have figures in a run of that scenario. */
    public static List<String> congested(Scenario scenario, List<String> zones) {
        return scenario.traffic().congests() ? zones : List.of();
    }

    void add(Flowed step) {
        zones.get(step.zone()).add(step);
    }

    void add(TrafficLedger other) {
        for (int zone = 0; zone < zones.size(); zone++) {
            zones.get(zone).add(other.zones.get(zone));
        }
    }

    List<Kpi> kpis() {
        if (zones.isEmpty()) {
            return List.of();
        }
        Sums city = new Sums();
        zones.forEach(city::add);
        List<Kpi> kpis = new ArrayList<>();
        kpis.add(Kpi.of("delayRatio", Kpi.RATIO, city.vehicles / city.atFreeFlow));
        kpis.add(Kpi.of("backgroundTrips", Kpi.COUNT, city.backgroundTrips));
        kpis.add(Kpi.of("backgroundDelay", "h", city.backgroundDelay / 3_600_000));
        byZone(kpis, "zoneSpeed.", "km/h", zone -> 3.6 * zone.speed / zone.millis);
        byZone(kpis, "zoneDensity.", "/km", zone -> zone.density / zone.millis);
        byZone(kpis, "zoneQueue.", Kpi.COUNT, zone -> zone.queued / zone.millis);
        byZone(kpis, "zoneGridlock.", Kpi.MINUTES, zone -> zone.gridlocked / 60_000);
        return kpis;
    }

    private void byZone(List<Kpi> kpis, String prefix, String unit, ToDoubleFunction<Sums> figure) {
        for (int zone = 0; zone < zones.size(); zone++) {
            kpis.add(Kpi.of(prefix + names.get(zone), unit, figure.applyAsDouble(zones.get(zone))));
        }
    }
}
