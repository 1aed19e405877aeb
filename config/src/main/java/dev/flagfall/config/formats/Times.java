package dev.flagfall.config.formats;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times of one file as wall-clock seconds since 1970, in one order of day and month. */
final class Times {
    static final int DAY = 86_400;

    private static final int LONGEST_TEXT = 100;
    private static final int MOST_DATES_REMEMBERED = 10_000;
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?"
                    + "(?:\\h*([ap])\\.?m\\.?)?\\h*(?:z|utc|gmt|[a-z]{1,2}[sde]t)?\\h*(?:[-+]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);

    /** Seconds or milliseconds, from 1973 on. A smaller number could count anything. */
    private static final Pattern EPOCH = Pattern.compile("([1-4]?\\d{9})(?:\\d{3})?(?:[.,]\\d+)?");

    enum Form {
        DATE_AND_CLOCK,
        DATE,
        CLOCK,
        EPOCH
    }

    /** A time. Without a date, it is on the first day of 1970; without a clock, at midnight. */
    record Time(long second, Form form, @Nullable WrittenDate date) {}

    private final boolean dayFirst;
    private final DayOrder order = new DayOrder();
    private final Map<String, WrittenDate> dates = new HashMap<>();
    private final Matcher clock = CLOCK.matcher("");

    Times(boolean dayFirst) {
        this.dayFirst = dayFirst;
    }

    DayOrder order() {
        return order;
    }

    /** Null if unreadable. {@code dateCell} counts only where {@code timeCell} has no date of its own. */
    @Nullable
    Time read(String dateCell, String timeCell, int line) {
        if (dateCell.length() + timeCell.length() > LONGEST_TEXT) {
            return null;
        }
        int start = clockStart(timeCell);
        if (start < 0) {
            Matcher epoch = EPOCH.matcher(timeCell);
            return epoch.matches()
                    ? new Time(Long.parseLong(epoch.group(1)), Form.EPOCH, null)
                    : onDate(timeCell, 0, Form.DATE, line);
        }
        int second = secondOfDay(timeCell, start);
        String date = start > 0 ? dateIn(timeCell) : dateIn(dateCell);
        if (second < 0) {
            return null;
        }
        return date.isEmpty() ? new Time(second, Form.CLOCK, null) : onDate(date, second, Form.DATE_AND_CLOCK, line);
    }

    private @Nullable Time onDate(String text, int second, Form form, int line) {
        if (dates.size() > MOST_DATES_REMEMBERED) {
            dates.clear();
        }
        WrittenDate written = dates.computeIfAbsent(text, WrittenDate::parse);
        order.see(written, text, line);
        LocalDate date = dayFirst ? written.dayFirst() : written.monthFirst();
        return date == null ? null : new Time(date.toEpochDay() * DAY + second, form, written);
    }

    /** Where the hour starts, or -1. */
    private static int clockStart(String cell) {
        int colon = cell.indexOf(':');
        if (colon < 1) {
            return -1;
        }
        return colon > 1 && Character.isDigit(cell.charAt(colon - 2)) ? colon - 2 : colon - 1;
    }

    private static String dateIn(String cell) {
        int end = clockStart(cell);
        if (end < 0) {
            return cell;
        }
        while (end > 0 && "T ,_\u00A0".indexOf(cell.charAt(end - 1)) >= 0) {
            end--;
        }
        return cell.substring(0, end);
    }

    /** Negative if unreadable. */
    private int secondOfDay(String cell, int start) {
        if (!clock.reset(cell).region(start, cell.length()).matches()) {
            return -1;
        }
        int hour = part(cell, 1);
        int minute = part(cell, 2);
        int second = part(cell, 3);
        String half = clock.group(4);
        if (minute > 59 || second > 60 || (half != null && hour > 12)) {
            return -1;
        }
        if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        int total = hour * 3600 + minute * 60 + second;
        return total <= DAY ? total : -1;
    }

    private int part(String cell, int group) {
        return clock.start(group) < 0 ? 0 : Integer.parseInt(cell, clock.start(group), clock.end(group), 10);
    }
}
