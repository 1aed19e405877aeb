package dev.flagfall.config.scenario;

import java.math.BigDecimal;
import java.util.Optional;

/** The amounts that a key allows, both ends included. */
record Range(Measure measure, BigDecimal min, BigDecimal max, String text) {
    /** Keeps sums and products of settings far from overflow. */
    private static final BigDecimal CAP = BigDecimal.valueOf(1_000_000_000);

    /** A key with no {@code max} reaches up to the cap, or as far above zero as its {@code min} lies below. */
    static Range of(Measure measure, Key key) {
        String from = key.min().isEmpty() ? "0" : key.min();
        BigDecimal min = measure.read(from);
        if (!key.max().isEmpty()) {
            return of(measure, from, key.max());
        }
        BigDecimal max = CAP.max(min.negate()).min(BigDecimal.valueOf(Long.MAX_VALUE));
        String to = max.stripTrailingZeros().toString().replace("E+", "e");
        return new Range(measure, min, max, from + " to " + to);
    }

    static Range of(Measure measure, String from, String to) {
        return new Range(measure, measure.read(from), measure.read(to), from + " to " + to);
    }

    BigDecimal read(String written) {
        BigDecimal amount = measure.read(written);
        if (amount.compareTo(min) >= 0 && amount.compareTo(max) <= 0) {
            return amount;
        }
        boolean percentage = measure == Measure.SHARE
                && !written.contains("%")
                && amount.doubleValue() > 1
                && amount.doubleValue() <= 100;
        String hint = percentage ? Spelling.hint(Optional.of(UserText.shortened(written.strip(), 40) + "%")) : "";
        throw new BadValue("a value from " + text, written, hint);
    }
}
