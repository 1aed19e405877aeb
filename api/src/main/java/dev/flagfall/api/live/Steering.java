package dev.flagfall.api.live;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a user asks of a run. What is null stays as it is. */
public record Steering(
        Map<String, String> set,
        @Nullable Speed speed,
        @Nullable Boolean paused) {}
