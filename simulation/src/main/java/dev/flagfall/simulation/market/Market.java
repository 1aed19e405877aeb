package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Checkpoint;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.engine.Event;
import java.util.List;
import java.util.Map;

/** The market model: it peoples a city with agents, runs them, and reads the KPIs off their events. */
public final class Market implements Checkpoint.Source {
    private final Ground ground;
    private final Splits splits;
    private final Event.Listener listener;

    private Market(Ground ground, Splits splits, Event.Listener listener) {
        this.ground = ground;
        this.splits = splits;
        this.listener = listener;
    }

    public static Market of(Scenario scenario, Place place) {
        return new Market(Ground.of(scenario, place), new Splits(scenario, Map.of()), (time, event) -> {});
    }

    /** The same market, telling that listener of every event. */
    public Market observedBy(Event.Listener observer) {
        return new Market(ground, splits, observer);
    }

    @Override
    public Market at(Map<String, Double> values) {
        return new Market(ground, new Splits(splits.scenario(), Map.copyOf(values)), listener);
    }

    /** None where the shares adapt within each run. */
    @Override
    public List<Unknown> unknowns() {
        return splits.scenario().equilibrium().interval() == null ? splits.unknowns() : List.of();
    }

    @Override
    public Checkpoint begin(long seed) {
        return new HeldMarket(
                ground, splits.scenario(), new MarketRun(ground, splits, seed, Engine.inline(), listener), listener);
    }

    @Override
    public Replication run(long seed, Engine engine) {
        try (MarketRun run = new MarketRun(ground, splits, seed, engine, listener)) {
            run.runUntil(run.timeline().end());
            run.followUp();
            return run.result();
        }
    }
}
