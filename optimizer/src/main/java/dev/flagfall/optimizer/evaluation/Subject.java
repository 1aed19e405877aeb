package dev.flagfall.optimizer.evaluation;

import dev.flagfall.config.InputException;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import java.util.List;
import java.util.Map;

/** A scenario whose keys can be varied. Safe to share between threads. */
public interface Subject {

    /** Throws an {@link InputException} if the scenario refuses that policy. */
    Experiment under(Map<String, String> policy);

    /** What a reader of that result should be told. */
    List<String> warnings(Map<String, String> policy, FixedPoint found);
}
