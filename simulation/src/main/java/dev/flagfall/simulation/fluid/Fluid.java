package dev.flagfall.simulation.fluid;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Kpi;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import java.util.List;
import java.util.Map;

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

    List<Step> steps() {
        return FluidRun.steps(scenario, travelers);
    }

    public List<Kpi> kpis() {
        return Totals.of(scenario, steps());
    }

    @Override
    public Replication run(long seed, Engine engine) {
        List<Step> steps = steps();
        return new Replication(Totals.of(scenario, steps), Series.of(scenario, steps), List.of(), Map.of());
    }

    @Override
    public List<Unknown> unknowns() {
        return List.of();
    }

    @Override
    public Fluid at(Map<String, Double> values) {
        return this;
    }
}
