package dev.flagfall.simulation;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.List;
import java.util.Map;

/** A model without noise that knows how some of its KPIs respond to some of its keys, however many those are. */
public interface Differentiable extends Model {
    /**
     * A key that takes any value from 0, at which it does nothing, to {@code most}.
     *
     * @param value in the scenario
     */
    record Knob(String key, double value, double most) {}

    /**
     * The KPIs at one setting of the knobs.
     *
     * @param gradient by knob
     * @param converged false if the figures are short of the accuracy that the scenario asks for
     */
    record Response(List<Kpi> kpis, DoubleList gradient, boolean converged, List<String> warnings) {}

    /** Throws an {@link dev.flagfall.config.InputException} if this scenario has none that could matter. */
    List<Knob> knobs();

    /** A change of a knob that is small, and yet makes a difference. It is above 0. */
    double usualStep();

    /** The KPIs that have a gradient. */
    List<String> differentiableKpis();

    /**
     * Runs the model just as a scenario with these values would be run.
     *
     * @param values by knob
     * @param weights of the KPIs in the sum whose gradient is wanted. Without any, none is worked out
     */
    Response respond(DoubleList values, Map<String, Double> weights);
}
