package dev.flagfall.api.live;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;

/** Simulated seconds for each second of wall time. Flat out is infinite. */
public record Speed(double factor) {
    public static final Speed USUAL = new Speed(60);
    public static final String EXPECTED = "expected a multiple of real time above 0, or max";

    public static Optional<Speed> parse(String text) {
        if (text.equalsIgnoreCase("max")) {
            return Optional.of(new Speed(Double.POSITIVE_INFINITY));
        }
        return Optional.of(text)
                .filter(number -> number.matches("\\d{1,30}(\\.\\d{1,30})?([eE][+-]?\\d\\d?)?"))
                .map(Double::parseDouble)
                .filter(factor -> factor > 0)
                .map(Speed::new);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static Speed fromJson(Object json) {
        return json instanceof Number number
                ? new Speed(number.doubleValue())
                : parse(json.toString()).orElseThrow();
    }

    boolean isMax() {
        return Double.isInfinite(factor);
    }

    @JsonValue
    Object json() {
        return isMax() ? "max" : Snapshot.plain(factor);
    }
}
