package dev.flagfall.optimizer;

import dev.flagfall.simulation.Model;
import dev.flagfall.simulation.Replication;
import dev.flagfall.simulation.engine.Engine;
import java.util.List;
import java.util.Map;

/** A model with one unknown, {@code x}, whose result is a formula. */
public record Formula(double x, Rule rule) implements Model {
    public interface Rule {
        Replication apply(double x, long seed, Engine engine);
    }

    @Override
    public Replication run(long seed, Engine engine) {
        return rule.apply(x, seed, engine);
    }

    @Override
    public List<Unknown> unknowns() {
        return List.of(new Unknown("x", x, 0.001));
    }

    @Override
    public Model at(Map<String, Double> values) {
        return new Formula(values.get("x"), rule);
    }
}
