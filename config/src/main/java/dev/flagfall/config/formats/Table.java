package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The one reader of tables, however they were saved: a cursor over the rows below the header.
 *
 * <pre>{@code
 * try (Table table = Table.open(path, tally, "(node)?id", "x|lon", "y|lat")) {
 *     int id = table.require("node_id", "(node)?id");
 *     int x = table.header().column("x|lon");
 *     while (table.next()) {
 *         add(table.text(id), table.coordinate(x), table.line());
 *     }
 * }
 * }</pre>
 */
public final class Table implements AutoCloseable {
    /** What {@link #second} gives for a cell that is not stored as a timestamp. */
    public static final long NO_TIME = Long.MIN_VALUE;

    private static final String MALFORMED = "cut-off or malformed row";
    private static final Pattern MISSING = Pattern.compile("(?i)#?n/?a|<na>|na[nt]|null|none|\\\\N|-");
    private static final Pattern WHOLE = Pattern.compile("-?\\d+[.,](00?|0{4,})");

    private final Path path;
    private final Tally tally;
    private final Header header;
    private final Rows rows;
    private final DecimalMarks marks;
    private int leastWidth;
    private int count;

    private Table(Path path, Tally tally, Header header, DecimalMarks marks, Rows rows) {
        this.path = path;
        this.tally = tally;
        this.header = header;
        this.marks = marks;
        this.rows = rows;
        leastWidth = header.width();
        while (header.isPresent() && header.names().get(leastWidth - 1).isEmpty()) {
            leastWidth--;
        }
    }

    /**
     * Opens a table whose header is the row, among the first 51, with most of the given names. Where no row has any,
     * the header is a row of words above rows with numbers, or is not {@linkplain Header#isPresent present}.
     *
     * @param path a Parquet file, or delimited text that is plain or compressed, or one of {@link Archive#files}
     * @param tally takes the rows that are dropped as malformed
     * @param names as {@link Header#column} takes them
     */
    public static Table open(Path path, Tally tally, String... names) {
        return open(path, tally, counting(names));
    }

    /** The same, with a function that says how many of a row's cells are names that the caller knows. */
    public static Table open(Path path, Tally tally, ToIntFunction<Header> knownNames) {
        if (Signature.isParquet(path)) {
            ParquetRows rows = new ParquetRows(path);
            return new Table(path, tally, rows.header(), new DecimalMarks(rows.width()), rows);
        }
        CsvLayout layout = CsvLayout.of(path, knownNames);
        return new Table(path, tally, layout.header(), new DecimalMarks(layout), layout.open(path));
    }

    /** The header that {@link #open} would find, to tell what kind of table a file holds. */
    public static Header headerOf(Path path, String... names) {
        return headerOf(path, counting(names));
    }

    public static Header headerOf(Path path, ToIntFunction<Header> knownNames) {
        if (Signature.isParquet(path)) {
            try (ParquetRows rows = new ParquetRows(path)) {
                return rows.header();
            }
        }
        return CsvLayout.of(path, knownNames).header();
    }

    private static ToIntFunction<Header> counting(String... names) {
        List<Pattern> patterns = Arrays.stream(names).map(Pattern::compile).toList();
        return header -> (int) patterns.stream()
                .filter(pattern -> !header.all(List.of(pattern)).isEmpty())
                .count();
    }

    public Header header() {
        return header;
    }

    /**
     * As {@link Header#column}, but refuses a table that lacks it.
     *
     * @param usualName for the message
     */
    public int require(String usualName, String... names) {
        int column = header.column(names);
        if (column == Header.ABSENT) {
            throw new InputException(
                    path.toString(), header.line(), "no column is named like " + usualName + "; " + header.describe());
        }
        return column;
    }

    /** For formats whose writers leave out empty cells at the end of a row. Otherwise, such a row is cut off. */
    public void allowShortRows() {
        leastWidth = 1;
    }

    /** Moves to the next row that fits the header, and tallies those that do not. False at the end. */
    public boolean next() {
        while (rows.next()) {
            count++;
            // Filled cells beyond the names mean that the columns have shifted.
            if (rows.width() < leastWidth || (rows.width() > header.width() && rows.lastFilled() >= header.width())) {
                tally.drop(MALFORMED, line(), rows.written());
            } else if (repeatsHeader()) {
                tally.drop("header repeated", line());
            } else {
                return true;
            }
        }
        return false;
    }

    /** As where files were joined end to end. */
    private boolean repeatsHeader() {
        int last = Math.min(leastWidth, rows.width()) - 1;
        return header.line() > 0
                && rows.text(last).equals(header.names().get(last))
                && IntStream.range(0, header.width())
                        .allMatch(i -> text(i).equals(header.names().get(i)));
    }

    /** Where the row starts, counted from 1. */
    public int line() {
        return rows.line();
    }

    /** The rows so far that are not empty, malformed ones too. */
    public int rows() {
        return count;
    }

    /** Trimmed and without quotes. Empty for {@link Header#ABSENT}. */
    public String text(int column) {
        return isInRow(column) ? rows.text(column) : "";
    }

    /** Whether the cell is empty or spells "no value", as NA, NaN, null, None, #N/A and \N do. */
    public boolean isMissing(int column) {
        String text = text(column);
        return text.isEmpty()
                || (text.length() <= 4
                        && !Character.isDigit(text.charAt(0))
                        && MISSING.matcher(text).matches());
    }

    /** An id. A whole number loses the ".0" that a data frame gives it, so 7, 7.0 and 7,0 are all "7". */
    public String id(int column) {
        String text = text(column);
        int mark = Math.max(text.indexOf('.'), text.indexOf(','));
        return mark > 0 && WHOLE.matcher(text).matches() ? text.substring(0, mark) : text;
    }

    /** With the column's decimal mark, and perhaps grouped thousands, a currency or a unit. NaN if it is no number. */
    public double number(int column) {
        if (!isInRow(column)) {
            return Double.NaN;
        }
        boolean comma = marks.hasComma(column);
        double plain = rows.plain(column, comma ? ',' : '.');
        if (Double.isNaN(plain)) {
            plain = Numbers.amount(rows.text(column), comma);
        }
        if (marks.isGuess(column) && rows.text(column).contains(",")) {
            tally.note(
                    "comma in " + Wording.quote(header.name(column)) + " read as "
                            + (comma ? "a decimal mark" : "grouping thousands") + ", which no other number shows",
                    line());
        }
        return plain;
    }

    /** As {@link #number}, but a single point or comma is always the decimal mark: 40,750 is a latitude. */
    public double coordinate(int column) {
        if (!isInRow(column)) {
            return Double.NaN;
        }
        double plain = rows.plain(column, '.');
        if (Double.isNaN(plain)) {
            plain = Numbers.coordinate(rows.text(column));
        }
        return Double.isNaN(plain) ? number(column) : plain;
    }

    /** Seconds since 1970 where the cell is stored as a timestamp, as in Parquet, and otherwise {@link #NO_TIME}. */
    public long second(int column) {
        return isInRow(column) ? rows.second(column) : NO_TIME;
    }

    /** Whether the column's timestamps are marked as UTC, and are not on a local clock. */
    public boolean isUtc(int column) {
        return rows.isUtc(column);
    }

    /** An error at the current row. */
    public InputException refusal(String message) {
        return new InputException(path.toString(), line(), message);
    }

    private boolean isInRow(int column) {
        return column >= 0 && column < rows.width();
    }

    @Override
    public void close() {
        rows.close();
    }
}
