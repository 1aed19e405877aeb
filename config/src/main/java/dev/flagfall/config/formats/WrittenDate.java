package dev.flagfall.config.formats;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as it is written, which can have two readings.
 *
 * @param monthFirst the date if 3/10/2016 is in March, or null if there is no such date
 * @param dayFirst the date if it is in October, or null
 * @param dotted whether it is written like 10.03.2016, which by custom has the day first
 */
public record WrittenDate(
        @Nullable LocalDate monthFirst, @Nullable LocalDate dayFirst, boolean dotted) {
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2199;

    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[,. ]+");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/. ](\\d\\d?|[a-z]+)[-/. ](\\d\\d?)");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile("(\\d\\d?)(?:st|nd|rd|th)?[-/. ]*([a-z]+)[-/., ]*(\\d{4}|\\d\\d)");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile("([a-z]+)[-/. ]+(\\d\\d?)(?:st|nd|rd|th)?[-/, ]+(\\d{4}|\\d\\d)");

    /** In 16-03-10, the year could be at either end, so hyphens need a year of four digits. */
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|(?<!-)\\d\\d)");

    public static WrittenDate parse(String cell) {
        String text = WEEKDAY.matcher(cell.toLowerCase(Locale.ROOT)).replaceFirst("");
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches() || parts.usePattern(COMPACT).matches()) {
            return certain(date(parts.group(1), parts.group(2), parts.group(3)));
        }
        if (parts.usePattern(YEAR_LAST).matches()) {
            return new WrittenDate(
                    date(parts.group(4), parts.group(1), parts.group(3)),
                    date(parts.group(4), parts.group(3), parts.group(1)),
                    parts.group(2).equals("."));
        }
        if (parts.usePattern(DAY_THEN_NAME).matches()) {
            return certain(date(parts.group(3), parts.group(2), parts.group(1)));
        }
        if (parts.usePattern(NAME_THEN_DAY).matches()) {
            return certain(date(parts.group(3), parts.group(1), parts.group(2)));
        }
        return certain(null);
    }

    private static WrittenDate certain(@Nullable LocalDate date) {
        return new WrittenDate(date, date, false);
    }

    private static @Nullable LocalDate date(String yearText, String monthText, String dayText) {
        int year = Integer.parseInt(yearText);
        if (yearText.length() == 2) {
            year += year < 70 ? 2000 : 1900;
        }
        int month = month(monthText);
        int day = Integer.parseInt(dayText);
        boolean known = year >= FIRST_YEAR && year <= LAST_YEAR && month >= 1 && month <= 12;
        return known && YearMonth.of(year, month).isValidDay(day) ? LocalDate.of(year, month, day) : null;
    }

    /** From 1, or 0 for an unknown name. */
    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        for (Month month : Month.values()) {
            if (text.length() >= 3 && month.name().regionMatches(true, 0, text, 0, text.length())) {
                return month.getValue();
            }
        }
        return 0;
    }
}
