package dev.flagfall.config.formats;

import java.util.regex.Pattern;

/** The decimal mark of a file that is not a table, which decides what 1,250 and 1.250 mean. */
public enum NumberStyle {
    POINT,
    COMMA,
    /** No number shows it. A point is then decimal, and 1,250 is unreadable. */
    UNKNOWN;

    private static final Pattern POINTS = decimals("\\.");
    private static final Pattern COMMAS = decimals(",");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern BLANK = Pattern.compile("(?i)|nan?|n/a|null|none|-");
    private static final Pattern WHOLE_AS_DECIMAL = Pattern.compile("\\d+[.,]\\d+([eE]\\+?\\d+)?|\\d+[eE]\\+\\d+");

    /** Numbers in which the mark cannot be a separator of thousands. */
    private static Pattern decimals(String mark) {
        return Pattern.compile(
                "(?<![\\d.,])(?:[\\d.,]{1,20}" + mark + "(?:\\d{1,2}|\\d{4,30})|(?:0|\\d{4,20}|\\d{1,3}(?:(?!" + mark
                        + ")[.,]\\d{3}){1,5})" + mark + "\\d{3})(?![\\d.,])");
    }

    /** Judges a sample of values, with blanks between them. */
    public static NumberStyle of(String sample) {
        long points = POINTS.matcher(sample).results().count();
        long commas = COMMAS.matcher(sample).results().count();
        if (points + commas == 0) {
            return UNKNOWN;
        }
        return commas > points ? COMMA : POINT;
    }

    /** NaN for a blank. Infinite for text that is no number, so that it cannot pass for a missing one. */
    public double number(String text) {
        double plain = this == COMMA ? Double.NaN : Numbers.plain(text);
        if (!Double.isNaN(plain) || BLANK.matcher(text).matches()) {
            return plain;
        }
        boolean ambiguous = this == UNKNOWN && GROUPED.matcher(text).matches();
        // A unit beside one number could differ from that of the others.
        boolean hasUnit = Character.isLetter(text.charAt(text.length() - 1));
        double number = ambiguous || hasUnit ? Double.NaN : Numbers.amount(text, this == COMMA);
        return Double.isNaN(number) ? Double.POSITIVE_INFINITY : number;
    }

    /** The id 7 becomes 7.0 or 7.0e+00 on its way through a data frame. */
    public String id(String text) {
        boolean marked = text.indexOf('.') > 0 || text.indexOf(',') > 0 || text.indexOf('+') > 0;
        if (!marked || !WHOLE_AS_DECIMAL.matcher(text).matches()) {
            return text;
        }
        double number = number(text);
        if (number == Math.rint(number) && number < 1e15) {
            return Long.toString((long) number);
        }
        return text.replaceFirst("[.,]0+$", "");
    }
}
