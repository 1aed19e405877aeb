package dev.flagfall.api.live;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where a run is in its life. */
enum Status {
    RECOVERING,
    RUNNING,
    PAUSED,
    FINISHED,
    FAILED;

    boolean isOver() {
        return this == FINISHED || this == FAILED;
    }

    @JsonValue
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
