package dev.flagfall.config.study;

import dev.flagfall.config.scenario.Change;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a study rolls through the measured window, with a search for each period.
 *
 * @param foresight whether a look-ahead meets the true future, and not a forecast
 * @param replications of each look-ahead
 */
public record Horizon(Duration period, Duration lookAhead, boolean foresight, int replications, List<Period> periods) {

    /** In time since the run began. Its search looks ahead to {@code until}. */
    public record Period(Duration from, Duration to, Duration until) {

        /** The scenario's keys that put a policy in force as this period begins. */
        public <V extends @Nullable Object> Map<String, V> changes(Map<String, V> policy) {
            Map<String, V> changes = new LinkedHashMap<>();
            policy.forEach((key, value) -> changes.put(Change.prefix(from) + key, value));
            return changes;
        }
    }
}
