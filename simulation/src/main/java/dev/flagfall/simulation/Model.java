package dev.flagfall.simulation;

import dev.flagfall.config.scenario.Price;
import dev.flagfall.simulation.engine.Engine;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A scenario that is ready to run. It is immutable, so many threads can replicate it at once. */
public interface Model {
    Replication run(long seed, Engine engine);

    /** Whether nothing in it is random. It is then run once, and its figures have intervals of zero. */
    default boolean exact() {
        return false;
    }

    /** The KPIs with other prices at those keys, if the model is exact and so quick that a worker would only slow it. */
    default Optional<List<Kpi>> atPrices(Map<String, Price> prices) {
        return Optional.empty();
    }

    /** The shares that must agree with the response to them. Empty where there is no equilibrium to find. */
    default List<Unknown> unknowns() {
        return List.of();
    }

    /** The same model with new values for its unknowns, by key. */
    default Model at(Map<String, Double> values) {
        return this;
    }

    /**
     * A share from 0 to 1 that people choose in view of the KPIs, which in turn depend on it.
     *
     * @param key the scenario key that gives its starting value
     * @param tolerance the gap between it and the response that is too small to matter
     */
    record Unknown(String key, double value, double tolerance) {}
}
