package dev.flagfall.config;

import org.jspecify.annotations.Nullable;

/**
 * One mistake in a user's input.
 *
 * @param source the file or option that holds it
 * @param line counted from 1, or 0 where no line applies
 * @param key the scenario key or column at fault
 */
public record Problem(String source, int line, @Nullable String key, String message) {
    @Override
    public String toString() {
        return source + (line > 0 ? ":" + line : "") + ": " + (key == null ? "" : key + ": ") + message;
    }
}
