package dev.flagfall.simulation.market;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.simulation.Checkpoint;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.engine.Event;
import dev.flagfall.simulation.kpi.RollingBooks;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * A market's run that stands still, and is only ever forked.
 *
 * @param scenario with the policies so far among its changes
 * @param listener hears the events of every fork, on that fork's thread
 */
record HeldMarket(Ground ground, Scenario scenario, MarketRun run, Event.Listener listener) implements Checkpoint {

    @Override
    public Checkpoint advance(Map<String, String> policy, Duration until) {
        Scenario steered = under(policy);
        MarketRun fork = run.fork(Engine.inline(), listener);
        fork.reschedule(steered.changes());
        fork.runUntil(stop(until));
        return new HeldMarket(ground, steered, fork, listener);
    }

    @Override
    public Model lookAhead(Map<String, String> policy, Duration until, boolean foresight) {
        return new Ahead(this, under(policy), stop(until), foresight);
    }

    private Scenario under(Map<String, String> policy) {
        return MarketChecks.change(scenario, ground.place(), run.now(), policy).addTo(scenario);
    }

    private long stop(Duration until) {
        return Math.min(run.timeline().end(), run.timeline().stepFrom(until.toMillis()));
    }

    /** A passenger counts if their outcome falls in its span. The shares stay where the run has them. */
    private record Ahead(HeldMarket from, Scenario scenario, long until, boolean foresight) implements Model {
        @Override
        public Replication run(long seed, Engine engine) {
            RollingBooks books = new RollingBooks(scenario, from.ground.zoneNames(), 0);
            Event.Listener both = (time, event) -> {
                books.on(time, event);
                from.listener.on(time, event);
            };
            try (MarketRun fork = foresight ? from.run.fork(engine, both) : from.run.forecast(engine, both, seed)) {
                books.cut(fork.takings());
                fork.reschedule(scenario.changes());
                fork.runUntil(until);
                return new Replication(
                        books.books(fork.takings()).kpis(fork.hailShare()), List.of(), List.of(), Map.of());
            }
        }

        @Override
        public List<Unknown> unknowns() {
            return List.of();
        }

        @Override
        public Model at(Map<String, Double> values) {
            return this;
        }
    }
}
