package dev.flagfall.api.live;

import dev.flagfall.api.setup.Setup;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import dev.flagfall.simulation.market.Market;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** A study's market on the server. Each replication claims its memory as a live run does, and breaks off when told to. */
record GuardedMarket(Market market, Setup setup, Capacity capacity, BooleanSupplier stopped) implements Model {

    @Override
    public Replication run(long seed, Engine engine) {
        Capacity.Claim claim = capacity.readmit();
        try {
            Allowance allowance = new Allowance(claim, setup.place());
            allowance.cover(setup.scenario());
            return market.observedBy((time, event) -> {
                        if (stopped.getAsBoolean()) {
                            throw new CancellationException();
                        }
                        allowance.on(time, event);
                    })
                    .run(seed, engine);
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
