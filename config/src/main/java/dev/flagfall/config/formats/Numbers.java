package dev.flagfall.config.formats;

import com.fasterxml.jackson.core.io.NumberInput;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Numbers as tables spell them. Each method gives NaN for text that is not a finite number. */
public final class Numbers {
    private static final Pattern AMOUNT =
            Pattern.compile("(?:[A-Z]{0,3} ?\\p{Sc}|[A-Z]{3})? ?([-+]?[\\d.,' ]*\\d) ?(?:\\p{Sc}|\\p{L}{1,7}\\.?)?");
    private static final Pattern NEGATIVE = Pattern.compile("^\\(([\\d.,]+)\\)$|^([\\d.,]+)-$");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,5}(\\.\\d+)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){1,5}(,\\d+)?");

    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private Numbers() {}

    /**
     * The usual spelling, read in place: a sign, digits and one mark. Up to 15 digits and their power of ten are exact,
     * so the quotient is the nearest double.
     */
    static double decimal(String text, int from, int to, char mark) {
        boolean negative = from < to && text.charAt(from) == '-';
        long value = 0;
        int digits = 0;
        int markAt = -1;
        for (int i = negative ? from + 1 : from; i < to; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                value = 10 * value + c - '0';
                digits++;
            } else if (c == mark && markAt < 0) {
                markAt = i;
            } else {
                return Double.NaN;
            }
        }
        if (digits == 0 || digits > EXACT_DIGITS) {
            return digits == 0 ? Double.NaN : coordinate(text.substring(from, to));
        }
        double size = markAt < 0 ? (double) value : value / POWERS_OF_TEN[to - markAt - 1];
        return negative ? -size : size;
    }

    /** With a decimal point, and perhaps an exponent. */
    public static double plain(String text) {
        // Java would also read "5d" and "0x1p3". An exception for every blank cell would be slow.
        if (text.isEmpty() || text.charAt(text.length() - 1) > '9' || text.charAt(0) > '9' || text.contains("x")) {
            return Double.NaN;
        }
        try {
            double number = NumberInput.parseDouble(text, true);
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** With a decimal point or comma, and any minus sign. */
    public static double coordinate(String text) {
        return plain(text.replace(',', '.').replace('−', '-'));
    }

    /**
     * Also with a currency or unit, and thousands grouped.
     *
     * @param decimalComma whether the numbers around it have one, which decides what 1,250 and 1.250 mean
     */
    public static double amount(String text, boolean decimalComma) {
        if (isBare(text, decimalComma ? ',' : '.')) {
            return coordinate(text);
        }
        // Full-width digits, the minus of accountants, and typographers' marks.
        String usual = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('’', '\'');
        Matcher amount = AMOUNT.matcher(NEGATIVE.matcher(usual).replaceFirst("-$1$2"));
        if (!amount.matches()) {
            return coordinate(text);
        }
        String digits = amount.group(1).replace(" ", "").replace("'", "");
        boolean bothMarks = digits.contains(",") && digits.contains(".");
        if ((bothMarks || !decimalComma) && COMMA_GROUPS.matcher(digits).matches()) {
            return plain(digits.replace(",", ""));
        }
        if ((bothMarks || decimalComma) && POINT_GROUPS.matcher(digits).matches()) {
            return coordinate(digits.replace(".", ""));
        }
        return coordinate(digits);
    }

    private static boolean isBare(String text, char decimalMark) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != decimalMark && (c < '0' || c > '9')) {
                return false;
            }
        }
        return true;
    }
}
