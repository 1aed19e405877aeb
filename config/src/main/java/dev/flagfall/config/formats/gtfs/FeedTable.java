package dev.flagfall.config.formats.gtfs;

import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.Header;
import dev.flagfall.config.formats.HeapLimit;
import dev.flagfall.config.formats.Table;
import dev.flagfall.config.formats.Tally;
import dev.flagfall.config.formats.Wording;
import dev.flagfall.config.formats.WrittenDate;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One file of a feed, whose columns go by their names in GTFS. A cell that cannot be read refuses the feed. */
final class FeedTable implements AutoCloseable {
    static final int BLANK = -1;
    static final int DAY = 86_400;

    /** The longest journeys by rail take about a week. */
    static final int MOST_DAYS = 10;

    private static final Pattern TIME =
            Pattern.compile("(\\d{1,3})[:.h]([0-5]\\d)(?:[:.]([0-5]\\d)(?:[.,]0+)?)?\\h*(?:([ap])\\.?m\\.?)?");

    private final Path path;
    private final Tally own = new Tally();
    private final Tally feed;
    private final HeapLimit limit;
    final Table table;

    /** @param bytesEach the memory that a row takes once it is read */
    FeedTable(Path path, Tally feed, int bytesEach, String... columns) {
        this.path = path;
        this.feed = feed;
        limit = HeapLimit.of(bytesEach, "rows");
        table = Table.open(
                path, own, Arrays.stream(columns).map(Header::letters).toArray(String[]::new));
        table.allowShortRows();
    }

    int required(String column) {
        return table.require(column, Header.letters(column));
    }

    int optional(String column) {
        return table.header().column(Header.letters(column));
    }

    boolean next() {
        limit.check(path, table.rows());
        return table.next();
    }

    String id(int column) {
        String id = table.id(column);
        if (id.isEmpty()) {
            throw expected("an id", column);
        }
        return id;
    }

    /** Refuses a blank cell where {@code blank} is {@link #BLANK}. */
    int whole(int column, int blank, int most) {
        double number = table.number(column);
        if (Double.isNaN(number) && blank != BLANK && table.isMissing(column)) {
            return blank;
        }
        if (!(number >= 0 && number <= most) || number != Math.rint(number)) {
            throw expected("a whole number from 0 to " + Wording.number(most), column);
        }
        return (int) number;
    }

    /** Seconds since the start of the service day, or {@link #BLANK}. */
    int time(int column) {
        String text = table.text(column);
        if (text.length() == 8 && text.charAt(2) == ':' && text.charAt(5) == ':') {
            int hours = twoDigits(text, 0);
            int minutes = twoDigits(text, 3);
            int seconds = twoDigits(text, 6);
            if (hours < 100 && minutes < 60 && seconds < 60) {
                return hours * 3600 + minutes * 60 + seconds;
            }
        }
        return table.isMissing(column) ? BLANK : looseTime(column);
    }

    /** At least 100 where they are not digits. */
    private static int twoDigits(String text, int at) {
        int tens = text.charAt(at) - '0';
        int ones = text.charAt(at + 1) - '0';
        return tens < 0 || ones < 0 || ones > 9 ? 100 : tens * 10 + ones;
    }

    private int looseTime(int column) {
        Matcher time = TIME.matcher(table.text(column).toLowerCase(Locale.ROOT));
        // A point with no seconds after it may be a decimal point.
        boolean read = time.matches() && (time.group(3) != null || !time.group().matches("\\d+\\..*"));
        int hours = read ? Integer.parseInt(time.group(1)) : 0;
        if (!read || hours >= (time.group(4) == null ? 24 * MOST_DAYS : 13)) {
            throw expected("a time such as 07:30:00 or 25:10:00", column);
        }
        if (time.group(4) != null) {
            hours = hours % 12 + (time.group(4).equals("p") ? 12 : 0);
        }
        return hours * 3600
                + Integer.parseInt(time.group(2)) * 60
                + (time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
    }

    LocalDate date(int column) {
        WrittenDate written = WrittenDate.parse(table.id(column).replaceFirst("[ T]00:00(:00)?$", ""));
        LocalDate dayFirst = written.dayFirst();
        LocalDate date = written.dotted() || written.monthFirst() == null ? dayFirst : written.monthFirst();
        if (table.id(column).matches("(2[2-9]|[3-9]\\d)\\d\\d(0[1-9]|1[0-2])[0-3]\\d")) {
            // Such as 99991231, which stands for no end.
            return LocalDate.of(2199, 12, 31);
        } else if (date == null) {
            throw expected("a date such as 20240131", column);
        } else if (dayFirst != null && !date.equals(dayFirst)) {
            throw expected("a date such as 20240131, whose day and month cannot be confused", column);
        }
        return date;
    }

    InputException expected(String what, int column) {
        String found = table.text(column).isEmpty() ? "nothing" : Wording.quote(table.text(column));
        return table.refusal(
                Wording.shorten(table.header().name(column), 40) + ": expected " + what + ", found " + found);
    }

    void drop(String cause) {
        own.drop(cause, table.line());
    }

    void note(String cause, int line) {
        own.note(cause, line);
    }

    @Override
    public void close() {
        table.close();
        feed.add(path.getFileName() + ": ", own);
    }
}
