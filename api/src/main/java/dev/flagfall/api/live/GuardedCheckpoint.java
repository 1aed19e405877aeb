package dev.flagfall.api.live;

import dev.flagfall.simulation.Checkpoint;
import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A held run on the server. Each look-ahead claims the memory of a run under its policy. */
record GuardedCheckpoint(Checkpoint held, GuardedMarket guard) implements Checkpoint {

    @Override
    public Checkpoint advance(Map<String, String> policy, Duration until) {
        return new GuardedCheckpoint(guard.claiming(policy, allowance -> held.advance(policy, until)), guard);
    }

    @Override
    public Model lookAhead(Map<String, String> policy, Duration until, boolean foresight) {
        Model ahead = held.lookAhead(policy, until, foresight);
        return new Model() {
            @Override
            public Replication run(long seed, Engine engine) {
                return guard.claiming(policy, allowance -> ahead.run(seed, engine));
            }

            @Override
            public List<Unknown> unknowns() {
                return List.of();
            }

            @Override
            public Model at(Map<String, Double> values) {
                return this;
            }
        };
    }
}
