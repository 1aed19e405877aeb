package dev.flagfall.config.formats.trips;

import dev.flagfall.config.city.TimeUnit;
import dev.flagfall.config.formats.Numbers;
import dev.flagfall.config.formats.WrittenDate;
import dev.flagfall.config.scenario.TripFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times of one file as wall-clock seconds since 1970, in one order of day and month. */
final class Times {
    static final int DAY = 86_400;

    private static final int LAST_HOUR = 47;
    private static final int LONGEST_TEXT = 100;
    private static final int MOST_DATES_REMEMBERED = 10_000;
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?"
                    + "(?:\\h*([ap])\\.?m\\.?)?\\h*(?:(z|utc|gmt)|[a-z]{1,2}[sde]t)?\\h*(?:([-+]\\d\\d)(?::?(\\d\\d))?)?",
            Pattern.CASE_INSENSITIVE);

    /** Seconds, or thousandths, millionths or billionths of them, from 1973 on. A smaller number could count anything. */
    private static final Pattern EPOCH = Pattern.compile("([1-4]?\\d{9})(?:\\d{3}){0,3}(?:[.,]\\d+)?");

    private static final Pattern COMPACT =
            Pattern.compile("((?:19|20)\\d\\d[01]\\d[0-3]\\d)[T ]?(\\d\\d)(\\d\\d)(\\d\\d)?(Z?)");
    private static final Pattern SPAN =
            Pattern.compile("(?:(\\d{1,3}) days?,? )?(\\d{1,4}):(\\d\\d?):(\\d\\d?(?:[.,]\\d+)?)");

    /** A spreadsheet counts days from the end of 1899. */
    private static final int SERIAL_DAY_OF_1970 = 25_569;

    private static final long LAST_SECOND = LocalDate.of(2200, 1, 1).toEpochDay() * DAY;

    enum Form {
        DATE_AND_CLOCK(""),
        DATE("date without a time, read as midnight"),
        CLOCK("time without a date, put on 1970-01-01"),
        EPOCH("time in UTC, left on that clock; demand.format.timeZone moves it to the city's"),
        /** In UTC, and yet to be moved to the city's clock. */
        INSTANT(""),
        SERIAL("time as a spreadsheet's serial date");

        private final String note;

        Form(String note) {
            this.note = note;
        }

        /** What the report says of a pickup in this form, if anything. */
        String note() {
            return note;
        }

        boolean lacksDate() {
            return this == CLOCK;
        }
    }

    /** A time. Without a date, it is on the first day of 1970; without a clock, at midnight. */
    record Time(long second, Form form, @Nullable WrittenDate date) {}

    private final boolean dayFirst;
    private final DayOrder order = new DayOrder();
    private final Map<String, WrittenDate> dates = new HashMap<>();
    private final Matcher clock = CLOCK.matcher("");

    private final TripFormat.@Nullable Count count;
    private final boolean namedDate;
    private final @Nullable ZoneId zone;
    private boolean anyCounted;

    /**
     * For one file.
     *
     * @param count what a bare number counts, if that is known
     * @param namedDate whether the column's name speaks of a date, so that a number in it can be a serial date
     */
    Times(boolean dayFirst, TripFormat.@Nullable Count count, boolean namedDate, @Nullable ZoneId zone) {
        this.zone = zone;
        this.dayFirst = dayFirst;
        this.count = count;
        this.namedDate = namedDate;
    }

    /** The seconds in a span such as 0:12:30, or NaN. With a single colon, it could be hours or minutes. */
    static double span(String text) {
        Matcher parts = text.isEmpty() ? null : SPAN.matcher(text);
        if (parts == null || !parts.matches()) {
            return Double.NaN;
        }
        double days = parts.group(1) == null ? 0 : Numbers.plain(parts.group(1));
        return days * DAY
                + 3600 * Numbers.plain(parts.group(2))
                + 60 * Numbers.plain(parts.group(3))
                + Numbers.coordinate(parts.group(4));
    }

    /** What the numbers that were read as times count, to follow the name of their column. */
    String counting() {
        return anyCounted && count != null
                ? ", in " + TimeUnit.valueOf(count.name()).plural() + " after midnight"
                : "";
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
            return withoutClock(dateCell, timeCell, line);
        }
        int second = secondOfDay(timeCell, start);
        String date = start > 0 ? dateIn(timeCell) : dateIn(dateCell);
        // Timetables and plans count on past midnight.
        if (second < 0 || (second > DAY && start > 0)) {
            return null;
        }
        if (date.isEmpty()) {
            return new Time(second, Form.CLOCK, null);
        }
        boolean marked = zone != null
                && clock.reset(timeCell).region(start, timeCell.length()).matches()
                && (clock.group(5) != null || clock.group(6) != null);
        return marked
                ? onDate(date, second - offset(timeCell), Form.INSTANT, line)
                : onDate(date, second, Form.DATE_AND_CLOCK, line);
    }

    /** Of the clock that was just matched. */
    private int offset(String cell) {
        int sign = clock.start(6) >= 0 && cell.charAt(clock.start(6)) == '-' ? -1 : 1;
        return part(cell, 6) * 3600 + sign * part(cell, 7) * 60;
    }

    /** A timestamp that needed no parsing. */
    Time stored(long second, boolean utc) {
        return new Time(second, !utc ? Form.DATE_AND_CLOCK : zone == null ? Form.EPOCH : Form.INSTANT, null);
    }

    /** Its seconds on the city's clock, as far as that is known. */
    long onClock(Time time) {
        return zone == null || time.form() != Form.INSTANT
                ? time.second()
                : time.second()
                        + zone.getRules()
                                .getOffset(Instant.ofEpochSecond(time.second()))
                                .getTotalSeconds();
    }

    private @Nullable Time withoutClock(String dateCell, String cell, int line) {
        Matcher compact = COMPACT.matcher(cell);
        if (compact.matches()) {
            return read("", compact.replaceFirst(compact.group(4) == null ? "$1 $2:$3$5" : "$1 $2:$3:$4$5"), line);
        }
        double number = Numbers.coordinate(cell);
        // A data frame writes large numbers with an exponent.
        Matcher epoch = EPOCH.matcher(number >= 1e8 && cell.matches(".*[eE].*") ? Long.toString((long) number) : cell);
        if (epoch.matches() && (count == null || count == TripFormat.Count.S)) {
            return new Time(Long.parseLong(epoch.group(1)), zone == null ? Form.EPOCH : Form.INSTANT, null);
        }
        boolean serial = count == TripFormat.Count.SPREADSHEET
                || (count == null && namedDate && number > SERIAL_DAY_OF_1970 && number < 3 * SERIAL_DAY_OF_1970);
        if (serial && number >= 1) {
            long second = Math.round((number - SERIAL_DAY_OF_1970) * DAY);
            Form form = second % DAY == 0 && count == null ? Form.DATE : Form.SERIAL;
            return second < LAST_SECOND ? new Time(second, form, null) : null;
        }
        if (count == null || !(number >= 0)) {
            return onDate(cell, 0, Form.DATE, line);
        }
        anyCounted |= !serial;
        long second = Math.round(
                number * (serial ? DAY : TimeUnit.valueOf(count.name()).seconds()));
        if (second > 366L * DAY) {
            return null;
        }
        return dateCell.isEmpty()
                ? new Time(second, Form.CLOCK, null)
                : onDate(dateIn(dateCell), (int) second, Form.DATE_AND_CLOCK, line);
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
        if (cell.length() == start + 8 && cell.charAt(start + 2) == ':' && cell.charAt(start + 5) == ':') {
            // The usual form, which millions of rows make worth reading without a regular expression.
            int hour = twoDigits(cell, start);
            int minute = twoDigits(cell, start + 3);
            int second = twoDigits(cell, start + 6);
            return hour > LAST_HOUR || minute > 59 || second > 60 ? -1 : hour * 3600 + minute * 60 + second;
        }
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
        return hour > LAST_HOUR ? -1 : hour * 3600 + minute * 60 + second;
    }

    /** Above 99 where they are no digits. */
    private static int twoDigits(String cell, int at) {
        int tens = cell.charAt(at) - '0';
        int ones = cell.charAt(at + 1) - '0';
        return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? 10 * tens + ones : 100;
    }

    private int part(String cell, int group) {
        return clock.start(group) < 0 ? 0 : Integer.parseInt(cell, clock.start(group), clock.end(group), 10);
    }
}
