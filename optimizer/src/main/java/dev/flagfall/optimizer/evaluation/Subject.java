package dev.flagfall.optimizer.evaluation;

import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Price;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.simulation.Kpi;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A scenario whose keys can be varied. Safe to share between threads. */
public interface Subject {

    /** Throws an {@link InputException} if the scenario refuses that policy. */
    Experiment under(Map<String, String> policy);

    /** The KPIs under those prices, by key, if the model has no chance in it and takes less time than a policy's text. */
    default Optional<List<Kpi>> atPrices(Map<String, Price> prices) {
        return Optional.empty();
    }

    /** What a reader of that result should be told. */
    List<String> warnings(Map<String, String> policy, FixedPoint found);
}
