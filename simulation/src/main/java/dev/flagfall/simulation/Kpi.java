package dev.flagfall.simulation;

import org.jspecify.annotations.Nullable;

/** A named figure, in the unit that users see. An undefined one is null. */
public record Kpi(String name, String unit, @Nullable Double value) {
    /** The unit of figures from 0 to 1. */
    public static final String SHARE = "share";

    public static final String COUNT = "count";
    public static final String MINUTES = "min";
    public static final String RATIO = "ratio";

    /** The unit of how far a solver is from its answer, which is shown as a power of ten. */
    public static final String GAP = "gap";

    /** A division by zero gives an undefined figure. */
    public static Kpi of(String name, String unit, double value) {
        return new Kpi(name, unit, Double.isFinite(value) ? value : null);
    }
}
