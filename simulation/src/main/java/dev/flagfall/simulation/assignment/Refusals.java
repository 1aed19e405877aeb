package dev.flagfall.simulation.assignment;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Words for keys that do not fit the network or its trips. */
final class Refusals {
    private Refusals() {}

    static InputException of(String key, String message) {
        return new InputException(List.of(new Problem("scenario", 0, key, message)));
    }

    static String number(double value) {
        return new BigDecimal(value, new MathContext(8)).stripTrailingZeros().toPlainString();
    }
}
