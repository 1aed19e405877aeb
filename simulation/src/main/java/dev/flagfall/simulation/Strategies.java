package dev.flagfall.simulation;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The tables from which a scenario picks a strategy by name. */
public final class Strategies {
    private Strategies() {}

    /** Sorted, and found in any letter case, like every other choice in a scenario. */
    public static <T> Map<String, T> named(Map<String, T> strategies) {
        Map<String, T> table = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        table.putAll(strategies);
        return Collections.unmodifiableMap(table);
    }
}
