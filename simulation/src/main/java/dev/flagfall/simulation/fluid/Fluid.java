package dev.flagfall.simulation.fluid;

import dev.flagfall.config.city.TripTable;
import dev.flagfall.config.scenario.Price;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The fluid model of a ride-hailing platform beside a taxi company. It draws nothing, so every seed gives the same. */
public final class Fluid implements Model {
    private final Scenario scenario;
    private final double[] travelers;

    private Fluid(Scenario scenario, double[] travelers) {
        this.scenario = scenario;
        this.travelers = travelers;
    }

    public static Fluid of(Scenario scenario) {
        return new Fluid(scenario, Arrivals.ofCurve(scenario));
    }

    /** Every record is a traveler, whichever service they took. */
    public static Fluid of(Scenario scenario, TripTable trips) {
        return new Fluid(scenario, Arrivals.ofRecords(scenario, trips));
    }

    /** Those of no steps, for their names and units. */
    public static List<Kpi> blankKpis(Scenario scenario) {
        return Totals.of(scenario, List.of());
    }

    List<Step> steps() {
        return FluidRun.steps(scenario, travelers);
    }

    List<Kpi> kpis() {
        return Totals.of(scenario, steps());
    }

    @Override
    public Replication run(long seed, Engine engine) {
        List<Step> steps = steps();
        return new Replication(Totals.of(scenario, steps), Series.of(scenario, steps), List.of(), Map.of());
    }

    @Override
    public boolean exact() {
        return true;
    }

    @Override
    public Optional<List<Kpi>> atPrices(Map<String, Price> prices) {
        Scenario priced = scenario;
        for (Map.Entry<String, Price> price : prices.entrySet()) {
            priced = priced.with(price.getKey(), price.getValue());
        }
        return Optional.of(new Fluid(priced, travelers).kpis());
    }
}
