package dev.flagfall.config.formats;

import static dev.flagfall.config.formats.NetworkColumn.DESTINATION;
import static dev.flagfall.config.formats.NetworkColumn.FROM;
import static dev.flagfall.config.formats.NetworkColumn.LAT;
import static dev.flagfall.config.formats.NetworkColumn.LON;
import static dev.flagfall.config.formats.NetworkColumn.ORIGIN;
import static dev.flagfall.config.formats.NetworkColumn.TO;
import static dev.flagfall.config.formats.NetworkColumn.X;
import static dev.flagfall.config.formats.NetworkColumn.Y;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of nodes, links or flows: how its cells are separated, where its rows start, and its header, if it has one. */
public final class Sheet {
    /** A row that is not empty. It has no cells where its quotes are broken. */
    public record Row(int line, List<String> cells) {}

    private static final char BLANKS = ' ';
    private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ',', BLANKS);
    private static final int MOST_TITLE_ROWS = 50;
    private static final int SAMPLE_ROWS = 250;
    private static final Pattern NUMBER = Pattern.compile("[-+−]?[\\d.,]*\\d[.,]?([eE][-+]?\\d+)?");
    private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");

    private final Path path;
    private final char separator;
    private final Header header;
    private final int lastLineAbove;
    private final List<Row> sample;
    private final NumberStyle style;

    private Sheet(Path path, char separator, List<Row> top, int firstRow, boolean titled) {
        this.path = path;
        this.separator = separator;
        header = Header.of(titled ? top.get(firstRow - 1).cells() : List.of());
        lastLineAbove = firstRow == 0 ? 0 : top.get(firstRow - 1).line();
        sample = top.subList(firstRow, top.size());
        String numbers = sample.stream()
                .flatMap(row -> row.cells().stream().limit(SAMPLE_ROWS))
                .filter(Sheet::isNumber)
                .collect(Collectors.joining(" "));
        style = NumberStyle.of(numbers, separator == ';');
    }

    /** Empty unless the file has a header with two ends or two coordinates, or else rows of numbers. */
    public static Optional<Sheet> find(Path path) {
        return find(path, titles -> {
            Header header = Header.of(titles);
            return header.has(FROM, TO) || header.has(ORIGIN, DESTINATION) || header.has(X, Y) || header.has(LON, LAT);
        }, true);
    }

    /** Empty unless the file has such a header. */
    public static Optional<Sheet> find(Path path, Predicate<List<String>> isHeader) {
        return find(path, isHeader, false);
    }

    private static Optional<Sheet> find(Path path, Predicate<List<String>> isHeader, boolean orNumbers) {
        Optional<Sheet> numbers = Optional.empty();
        for (char separator : SEPARATORS) {
            List<Row> top = new ArrayList<>();
            scan(path, separator, row -> top.add(row) && top.size() < SAMPLE_ROWS);
            for (int i = 0; i < Math.min(top.size(), MOST_TITLE_ROWS + 1); i++) {
                List<String> cells = top.get(i).cells();
                if (cells.size() < 2) {
                    continue;
                }
                if (isNumber(cells.get(0)) && isNumber(cells.get(1))) {
                    // A row of words right above the numbers is a header, however strange its names.
                    boolean titled = i > 0 && top.get(i - 1).cells().size() == cells.size() && isFull(top.get(i - 1).cells());
                    if (orNumbers && numbers.isEmpty() && !titled && isBlock(top.subList(i, top.size()))) {
                        numbers = Optional.of(new Sheet(path, separator, top, i, false));
                    }
                    break;
                }
                if (isHeader.test(cells) && (separator != BLANKS || fitsNext(top, i))) {
                    return Optional.of(new Sheet(path, separator, top, i + 1, true));
                }
            }
        }
        return numbers;
    }

    /** Any sentence splits at its blanks, so the next row must bear such a header out. */
    private static boolean fitsNext(List<Row> top, int header) {
        return header + 1 < top.size()
                && top.get(header + 1).cells().size() == top.get(header).cells().size()
                && top.get(header + 1).cells().stream().anyMatch(Sheet::isNumber);
    }

    private static boolean isFull(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count() > 1;
    }

    private static boolean isBlock(List<Row> rows) {
        int width = rows.get(0).cells().size();
        long alike = rows.stream()
                .filter(row -> row.cells().size() == width && row.cells().stream().allMatch(cell -> cell.isEmpty() || isNumber(cell)))
                .count();
        return alike * 2 > rows.size();
    }

    public static boolean isNumber(String cell) {
        return cell.length() < 50 && NUMBER.matcher(cell).matches();
    }

    /** Goes on for as long as {@code more} is true. */
    private static void scan(Path path, char separator, Predicate<Row> more) {
        try (CsvRows rows = new CsvRows(path, separator == BLANKS ? '\t' : separator)) {
            for (CsvRows.Row row = rows.next(); row != null; row = rows.next()) {
                List<String> cells = separator == BLANKS ? words(row.text()) : row.cells();
                if (!more.test(new Row(row.line(), cells))) {
                    return;
                }
            }
        }
    }

    /** Without the marks that start a comment and end a row in TNTP. */
    private static List<String> words(String line) {
        return SPACE.splitAsStream(line.replace(';', ' '))
                .filter(word -> !word.isEmpty() && !word.equals("~") && !word.equals("#"))
                .toList();
    }

    public Path path() {
        return path;
    }

    /** It has no titles where the table has none. */
    public Header header() {
        return header;
    }

    public boolean hasTitles() {
        return !header.titles().isEmpty();
    }

    /** The first rows below the header. */
    public List<Row> sample() {
        return sample;
    }

    /** The number of columns, without any empty ones at the end. */
    public int width() {
        return CsvRows.lastFilled(hasTitles() ? header.titles() : sample.get(0).cells()) + 1;
    }

    public NumberStyle style() {
        return style;
    }

    /** Whether the column has whole numbers in nearly all of the first rows. */
    public boolean isWhole(int column) {
        Stream<String> cells = sample.stream().filter(row -> row.cells().size() > column).map(row -> row.cells().get(column));
        return cells.mapToDouble(style::number).filter(number -> number == Math.rint(number)).count() * 10 >= sample.size() * 9L;
    }

    /**
     * Passes on each row that has a cell for every column, and counts the others as dropped.
     *
     * @param thing what a row is, such as "link"
     * @return the number of rows of both kinds
     */
    public long forEach(String thing, Tally tally, Consumer<Row> action) {
        int least = width();
        int most = hasTitles() ? header.titles().size() : least;
        long[] rows = {0};
        scan(path, separator, row -> {
            if (row.line() > lastLineAbove) {
                rows[0]++;
                if (row.cells().size() >= least && CsvRows.lastFilled(row.cells()) < most) {
                    action.accept(row);
                } else {
                    tally.drop(thing + " in a cut-off or malformed row", row.line());
                }
            }
            return true;
        });
        return rows[0];
    }
}
