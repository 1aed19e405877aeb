package dev.flagfall.config.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How amounts are written. They are read as decimals and rounded once, so that {@code 90%} and {@code 0.9}, or {@code
 * 1.1km} and {@code 1100m}, are the very same number.
 */
enum Measure {
    NUMBER("a number"),
    WHOLE("a whole number"),
    SHARE("a share such as 0.9 or 90%"),
    /** In meters. */
    DISTANCE("a distance with its unit, such as 500m, 2.5km or 1mi"),
    /** In meters a second. */
    SPEED("a speed with its unit, such as 30km/h, 20mph or 8m/s"),
    /** In milliseconds. */
    DURATION("a duration with its unit, such as 15s, 30m or 1h30m");

    // The bounds on length and exponent keep decimal arithmetic cheap on any input.
    private static final int LONGEST = 64;
    private static final Pattern TERM =
            Pattern.compile("((?:\\d+(?:[.,]\\d*)?|\\.\\d+)(?:e[+-]?\\d{1,3})?)\\h*([a-z%/]*)\\h*");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

    private final String expected;

    Measure(String expected) {
        this.expected = expected;
    }

    String expected() {
        return expected;
    }

    BigDecimal read(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        boolean negative = lower.startsWith("-");
        int position = negative || lower.startsWith("+") ? 1 : 0;
        Matcher term = TERM.matcher(lower);
        BigDecimal sum = BigDecimal.ZERO;
        do {
            if (lower.length() > LONGEST
                    || !term.region(position, lower.length()).lookingAt()) {
                throw new BadValue(expected, text);
            }
            sum = sum.add(amount(term.group(1), term.group(2), text));
            position = term.end();
        } while (this == DURATION && position < lower.length());
        if (position < lower.length()) {
            throw new BadValue(expected, text);
        }
        if ((this == WHOLE || this == DURATION) && sum.stripTrailingZeros().scale() > 0) {
            throw new BadValue(this == WHOLE ? expected : "a whole number of milliseconds", text);
        }
        return negative ? sum.negate() : sum;
    }

    private BigDecimal amount(String digits, String unit, String text) {
        if (THOUSANDS.matcher(digits).matches()) {
            String readings = digits.replace(",", "") + " or " + digits.replace(',', '.');
            throw new BadValue(expected, text, "; the comma is ambiguous, so write " + readings);
        }
        BigDecimal number = new BigDecimal(digits.replace(',', '.'));
        if (number.signum() == 0 && unit.isEmpty()) {
            return BigDecimal.ZERO;
        }
        double size = sizeOf(unit);
        if (size == 0) {
            throw new BadValue(expected, text);
        }
        BigDecimal amount = number.multiply(BigDecimal.valueOf(size));
        return this == SPEED ? amount.divide(BigDecimal.valueOf(3600), MathContext.DECIMAL128) : amount;
    }

    /** Zero for a unit of something else. Speeds are in meters an hour here, in which every unit is an exact decimal. */
    private double sizeOf(String unit) {
        return switch (this) {
            case NUMBER, WHOLE -> unit.isEmpty() ? 1 : 0;
            case SHARE ->
                switch (unit) {
                    case "" -> 1;
                    case "%" -> 0.01;
                    default -> 0;
                };
            case DISTANCE ->
                switch (unit) {
                    case "m" -> 1;
                    case "km" -> 1000;
                    case "ft" -> 0.3048;
                    case "mi" -> 1609.344;
                    default -> 0;
                };
            case SPEED ->
                switch (unit) {
                    case "m/s" -> 3600;
                    case "km/h", "kmh", "kph" -> 1000;
                    case "mph" -> 1609.344;
                    default -> 0;
                };
            case DURATION ->
                switch (unit) {
                    case "ms" -> 1;
                    case "s", "sec", "second", "seconds" -> 1000;
                    case "m", "min", "minute", "minutes" -> 60_000;
                    case "h", "hr", "hour", "hours" -> 3_600_000;
                    case "d", "day", "days" -> 86_400_000;
                    default -> 0;
                };
        };
    }

    /** Text that reads back as exactly this amount, in the everyday unit where that is short. */
    String write(double amount) {
        return switch (this) {
            case NUMBER, WHOLE, SHARE -> digits(amount);
            case DISTANCE -> amount < 1000 ? digits(amount) + "m" : shortOr(amount / 1000, "km", amount, "m");
            case SPEED -> shortOr(amount * 3.6, "km/h", amount, "m/s");
            case DURATION -> write(Duration.ofMillis((long) amount));
        };
    }

    static String write(Duration duration) {
        if (duration.isNegative()) {
            return "-" + write(duration.negated());
        }
        String text = part(duration.toDays(), "d")
                + part(duration.toHoursPart(), "h")
                + part(duration.toMinutesPart(), "m")
                + part(duration.toSecondsPart(), "s")
                + part(duration.toMillisPart(), "ms");
        return text.isEmpty() ? "0s" : text;
    }

    private static String part(long count, String unit) {
        return count == 0 ? "" : count + unit;
    }

    private String shortOr(double everyday, String everydayUnit, double amount, String baseUnit) {
        String rounded =
                digits(BigDecimal.valueOf(everyday).round(new MathContext(10)).doubleValue()) + everydayUnit;
        return read(rounded).doubleValue() == amount ? rounded : digits(amount) + baseUnit;
    }

    private static String digits(double number) {
        BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
        return decimal.scale() < 0 ? decimal.toPlainString() : decimal.toString();
    }
}
