package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A {@link Table} of nodes, links or flows, with a look at its first rows, which tell what it holds. */
public final class Sheet {
    private static final int SAMPLE_ROWS = 250;
    private static final Pattern NUMBER = Pattern.compile("[-+−]?[\\d.,' ]{0,40}\\d[.,]?([eE][-+]?\\d+)?");
    private static final Pattern EXPONENT = Pattern.compile("\\d[.,]?\\d*[eE]\\+\\d+");
    private static final Pattern WITH_UNIT = Pattern.compile("[\\d.,' ]{1,40}\\h?([a-zA-Z/]{1,7})");

    private final Path path;
    private final ToIntFunction<Header> knownNames;
    private final Header header;
    private final NetworkColumns columns;
    private final List<List<String>> sample = new ArrayList<>();
    private final Map<NetworkColumn, String> units = new EnumMap<>(NetworkColumn.class);

    private Sheet(Path path, ToIntFunction<Header> knownNames) {
        this.path = path;
        this.knownNames = knownNames;
        try (Table table = open(new Tally())) {
            header = table.header();
            while (table.rows() < SAMPLE_ROWS && table.next()) {
                sample.add(IntStream.range(0, header.width())
                        .mapToObj(column -> id(table, column))
                        .toList());
            }
        }
        columns = NetworkColumns.of(header);
        for (NetworkColumn column : List.of(NetworkColumn.LENGTH, NetworkColumn.TIME, NetworkColumn.SPEED)) {
            sample.stream()
                    .map(row -> WITH_UNIT.matcher(columns.cell(row, column)))
                    .filter(Matcher::matches)
                    .findFirst()
                    .ifPresent(cell -> units.put(column, cell.group(1)));
        }
    }

    /** Throws an {@link InputException} unless the file is a table. */
    public static Sheet of(Path path) {
        return new Sheet(path, header -> NetworkColumns.of(header).count());
    }

    /** For a matrix, whose header is a row of ids after a corner that is empty or a word. */
    public static Sheet ofMatrix(Path path) {
        return new Sheet(path, header -> {
            boolean ids = header.width() > 2
                    && !isNumber(header.names().get(0))
                    && !header.names().get(2).isEmpty();
            return ids ? Math.min(header.width(), 4) : 0;
        });
    }

    /** Empty unless the file is a table. */
    static Optional<Sheet> find(Path path, boolean matrix) {
        try {
            return Optional.of(matrix ? ofMatrix(path) : of(path));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    public static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    public Path path() {
        return path;
    }

    public Header header() {
        return header;
    }

    /** By their titles. There are none where the table has no header. */
    public NetworkColumns columns() {
        return columns;
    }

    /** The first rows below the header, with each cell spelled as an id. */
    public List<List<String>> sample() {
        return sample;
    }

    /** The number of columns, without any at the end that are always empty. */
    public int width() {
        return IntStream.range(0, header.width())
                        .filter(column ->
                                sample.stream().anyMatch(row -> !row.get(column).isEmpty()))
                        .max()
                        .orElse(-1)
                + 1;
    }

    /** Whether that holds of the first rows, but for a few dirty ones. */
    public boolean usually(Predicate<List<String>> test) {
        long odd = sample.stream().filter(test.negate()).count();
        return odd <= (sample.size() + 6) / 10;
    }

    /** Whether the column usually has digits alone. */
    public boolean isWhole(int column) {
        return usually(row -> row.get(column).matches("-?\\d+"));
    }

    /** Whether no value of the column comes twice in the first rows. */
    public boolean isUnique(int column) {
        return sample.stream().map(row -> row.get(column)).distinct().count() == sample.size();
    }

    /** The letters of a column's title, and of any unit that its cells have. */
    public String letters(NetworkColumn column) {
        return columns.name(column) + Header.letters(units.getOrDefault(column, ""));
    }

    /** Passes on each row that fits the header, counts the others as dropped, and returns the number of both. */
    public long forEach(NetworkColumns meaning, Tally tally, Consumer<Row> action) {
        try (Table table = open(tally)) {
            Row row = new Row(table, meaning);
            while (table.next()) {
                action.accept(row);
            }
            return table.rows();
        }
    }

    private Table open(Tally tally) {
        Table table = Table.open(path, tally, knownNames);
        if (table.header().names().contains(";")) {
            // TNTP's mark for the end of a row is no column.
            table.allowShortRows();
        }
        return table;
    }

    /** NumPy saves the id 7 as 7.000e+00. */
    private static String id(Table table, int column) {
        String id = table.id(column);
        if (id.indexOf('+') > 0 && EXPONENT.matcher(id).matches()) {
            double number = Numbers.coordinate(id);
            return number == Math.rint(number) && number < 1e15 ? Long.toString((long) number) : id;
        }
        return id.equals(";") ? "" : id;
    }

    /** The current row. A missing number is NaN, and an unreadable one is infinite. */
    public final class Row {
        private final Table table;
        private final NetworkColumns meaning;

        private Row(Table table, NetworkColumns meaning) {
            this.table = table;
            this.meaning = meaning;
        }

        public int line() {
            return table.line();
        }

        /** Empty where the value is missing. */
        public String text(NetworkColumn column) {
            return table.isMissing(meaning.at(column)) ? "" : table.text(meaning.at(column));
        }

        public String id(NetworkColumn column) {
            return id(meaning.at(column));
        }

        public String id(int column) {
            return Sheet.id(table, column);
        }

        /** A cell whose unit is not that of the others is unreadable. */
        public double number(NetworkColumn column) {
            String text = text(column);
            String unit = units.getOrDefault(column, "");
            boolean sameUnit = text.isEmpty()
                    || (unit.isEmpty() ? !Character.isLetter(text.charAt(text.length() - 1)) : text.endsWith(unit));
            if (!sameUnit) {
                return Double.POSITIVE_INFINITY;
            }
            return unit.contains("/") && !text.isEmpty()
                    ? readable(Numbers.coordinate(
                            text.substring(0, text.length() - unit.length()).strip()))
                    : number(meaning.at(column));
        }

        public double number(int column) {
            return table.isMissing(column) ? Double.NaN : readable(table.number(column));
        }

        public double coordinate(NetworkColumn column) {
            String text = text(column);
            if (text.endsWith(";")) {
                return readable(Numbers.coordinate(text.substring(0, text.length() - 1)));
            }
            boolean degrees = column == NetworkColumn.LON || column == NetworkColumn.LAT;
            return degrees && !text.isEmpty() ? readable(table.coordinate(meaning.at(column))) : number(column);
        }

        private static double readable(double number) {
            return Double.isNaN(number) ? Double.POSITIVE_INFINITY : number;
        }
    }
}
