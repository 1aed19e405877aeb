package dev.flagfall.config.scenario;

import java.util.Comparator;

/**
 * Where a value was given.
 *
 * @param layer counted from 0 at the most basic file
 * @param line counted from 1, or 0 where there is no file
 * @param option whether it came as {@code KEY=VALUE}
 */
record Origin(int layer, String source, int line, boolean option) {
    /** Below every layer, since derived values only fill gaps. */
    static final Origin DERIVED = new Origin(-1, "derived values", 0, false);

    static final Comparator<Origin> ORDER =
            Comparator.comparingInt(Origin::layer).thenComparingInt(Origin::line);

    Origin at(int otherLine) {
        return new Origin(layer, source, otherLine, option);
    }
}
