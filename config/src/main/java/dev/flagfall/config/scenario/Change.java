package dev.flagfall.config.scenario;

import java.time.Duration;
import java.util.Map;
import java.util.SortedMap;

/** New values for some levers, from that time since the run began. */
public record Change(Duration at, SortedMap<String, Object> values) {
    /** The values by key, as a user would write them. */
    public Map<String, String> texts() {
        throw new UnsupportedOperationException();
    }
}
