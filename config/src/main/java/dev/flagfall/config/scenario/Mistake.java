package dev.flagfall.config.scenario;

import dev.flagfall.config.Problem;

/** A problem that still knows its layer, so that all of them can be put in order. An empty key means the whole file. */
record Mistake(Origin origin, String key, String message) {
    Problem problem() {
        return new Problem(
                origin.source(), origin.line(), key.isEmpty() ? null : UserText.shortened(key, 100), message);
    }
}
