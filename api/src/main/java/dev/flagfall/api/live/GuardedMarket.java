package dev.flagfall.api.live;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.scenario.Change;
import dev.flagfall.simulation.Checkpoint;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.market.Market;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** A study's market on the server. Each replication claims its memory as a live run does, and breaks off when told to. */
record GuardedMarket(Market market, Setup setup, Capacity capacity, BooleanSupplier stopped)
        implements Checkpoint.Source {

    @Override
    public Replication run(long seed, Engine engine) {
        return claiming(
                Map.of(),
                allowance -> market.observedBy((time, event) -> {
                            checkStop();
                            allowance.on(time, event);
                        })
                        .run(seed, engine));
    }

    @Override
    public Checkpoint begin(long seed) {
        return new GuardedCheckpoint(
                market.observedBy((time, event) -> checkStop()).begin(seed), this);
    }

    private void checkStop() {
        if (stopped.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Does that work while it holds the memory for a run whose levers move so. */
    <T> T claiming(Map<String, String> levers, Function<Allowance, T> work) {
        Capacity.Claim claim = capacity.readmit();
        try {
            Allowance allowance = new Allowance(claim, setup.place());
            allowance.cover(
                    Change.parse(setup.scenario(), Duration.ZERO, levers).addTo(setup.scenario()));
            return work.apply(allowance);
        } catch (RuntimeException e) {
            Throwable cause = e.getCause() instanceof Refusal refusal ? refusal : e;
            if (cause instanceof Refusal) {
                // It tells of the server's load, so it must stop the study and not count against the policy.
                throw new OutOfMemoryError(cause.getMessage());
            }
            throw e;
        } finally {
            claim.release();
        }
    }

    @Override
    public List<Unknown> unknowns() {
        return market.unknowns();
    }

    @Override
    public Model at(Map<String, Double> values) {
        return new GuardedMarket(market.at(values), setup, capacity, stopped);
    }
}
