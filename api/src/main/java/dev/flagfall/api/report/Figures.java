package dev.flagfall.api.report;

import dev.flagfall.simulation.Kpi;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as people read them. Shares become percentages. */
final class Figures {
    /** In characters. More would push a table's other columns off the screen. */
    private static final int LONGEST_LIST = 24;

    private Figures() {}

    static String unit(String unit) {
        return switch (unit) {
            case Kpi.SHARE -> "%";
            case Kpi.COUNT, Kpi.RATIO, Kpi.GAP -> "";
            default -> unit;
        };
    }

    /** @param beside the figure that sets the number of decimals, so that a mean and its interval agree */
    static String number(@Nullable Double value, @Nullable Double beside, String unit) {
        if (value == null) {
            return "n/a";
        }
        if (unit.equals(Kpi.SHARE)) {
            return String.format(Locale.ROOT, "%.1f", 100 * value);
        }
        if (unit.equals(Kpi.GAP)) {
            return value == 0 ? "0" : String.format(Locale.ROOT, "%.1e", value);
        }
        double size = Math.abs(beside == null ? value : beside);
        if (size >= 1000 || (unit.equals(Kpi.COUNT) && size >= 100)) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        return String.format(Locale.ROOT, unit.equals(Kpi.COUNT) ? "%.1f" : "%.2f", value);
    }

    /** With its sign, unless it rounds to zero. */
    static String change(@Nullable Double value, @Nullable Double beside, String unit) {
        String size = number(value == null ? null : Math.abs(value), beside, unit);
        return value == null || size.matches("[0.]+") ? size : (value > 0 ? "+" : "-") + size;
    }

    /** The value of a key. A schedule is given by its range, and the text of a long list by its start. */
    static String setting(@Nullable Object value) {
        if (value instanceof List<?> schedule) {
            var range = schedule.stream()
                    .mapToDouble(each -> ((Number) each).doubleValue())
                    .summaryStatistics();
            return range.getMin() + (range.getMax() > range.getMin() ? " to " + range.getMax() : "");
        }
        if (value instanceof String text && text.length() > LONGEST_LIST && text.startsWith("[")) {
            return text.substring(0, text.lastIndexOf(',', LONGEST_LIST) + 1) + " ...]";
        }
        return value == null ? "unset" : value.toString();
    }

    /** With no exponent and no trailing zeros. */
    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String percent(double share) {
        return number(share, share, Kpi.SHARE) + "%";
    }

    static String withUnit(double value, String unit) {
        return unit.equals(Kpi.SHARE) ? percent(value) : number(value, value, unit) + " " + unit;
    }
}
