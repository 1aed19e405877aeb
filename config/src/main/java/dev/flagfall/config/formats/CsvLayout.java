package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the top of a delimited file shows: its separator, its header, and where its rows start.
 *
 * @param sample the first rows of data
 */
record CsvLayout(char separator, Header header, List<Row> sample) {
    /** Commas come late, because they may be decimal marks among other separators. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', CsvRows.BLANKS);

    private static final int MOST_TITLE_ROWS = 50;
    private static final int SAMPLE_LINES = 300;
    private static final int MOST_COLUMNS = 2000;

    /** No title has this many known names, so the search can end. */
    private static final int CONVINCING = 4;

    private static final Pattern NUMERIC = Pattern.compile("[-+−]?[.,]?\\d[\\d.,eE+\\-:/ TZ]*");

    record Row(int line, List<String> cells) {
        long numbers() {
            return cells.stream().filter(NUMERIC.asMatchPredicate()).count();
        }

        /** Without the empty cells with which a spreadsheet pads a title. */
        int filled() {
            int filled = cells.size();
            while (filled > 0 && cells.get(filled - 1).isEmpty()) {
                filled--;
            }
            return filled;
        }
    }

    /** The header is the row with the most names that the caller knows. Without one, the shape of the rows decides. */
    static CsvLayout of(Path path, ToIntFunction<Header> knownNames) {
        String top = top(path);
        CsvLayout best = null;
        int bestScore = 0;
        for (char separator : SEPARATORS) {
            if (bestScore >= CONVINCING || (separator != ',' && top.indexOf(separator) < 0)) {
                continue;
            }
            List<Row> rows = split(path, top, separator);
            int candidates = Math.min(startOfData(rows), MOST_TITLE_ROWS + 1);
            for (int i = 0; i < candidates && bestScore < CONVINCING; i++) {
                List<Row> below = rows.subList(i + 1, rows.size());
                Header header = header(rows.get(i), separator);
                // Words of a title, split at blanks, can be known names too.
                boolean possible = separator != CsvRows.BLANKS || usualWidth(below) == header.width();
                int score = possible ? knownNames.applyAsInt(header) : 0;
                boolean tieWithTitle = best != null && score == bestScore && !best.fitsItsRows();
                CsvLayout layout = new CsvLayout(separator, header, below);
                if (score > bestScore || (tieWithTitle && layout.fitsItsRows())) {
                    best = layout;
                    bestScore = score;
                }
            }
        }
        if (best != null && (bestScore > 1 || best.fitsItsRows())) {
            return best;
        }
        CsvLayout shaped = byShape(path, top);
        if (shaped == null) {
            throw new InputException(
                    path.toString(), 0, "is not a table with commas, semicolons, tabs, | or blanks between its cells");
        }
        return shaped;
    }

    /** The first row with numbers below a full row of words. Its other cells may happen to spell known names. */
    private static int startOfData(List<Row> rows) {
        int width = usualWidth(rows);
        for (int i = 1; i < Math.min(rows.size(), MOST_TITLE_ROWS + 1); i++) {
            Row above = rows.get(i - 1);
            if (width > 2
                    && above.filled() == width
                    && above.numbers() == 0
                    && rows.get(i).numbers() > 1) {
                return i;
            }
        }
        return rows.size();
    }

    /** Whether the header is mostly words, and about as wide and as full as the rows below it. */
    private boolean fitsItsRows() {
        if (sample.isEmpty()) {
            return true;
        }
        Row own = new Row(0, header.names());
        return usualWidth(sample) == header.width()
                && 2 * own.numbers() <= own.filled()
                && 2 * own.filled() > sample.get(0).filled();
    }

    private static @Nullable CsvLayout byShape(Path path, String top) {
        CsvLayout best = null;
        long bestCount = 0;
        for (char separator : SEPARATORS) {
            List<Row> rows = split(path, top, separator);
            int width = usualWidth(rows);
            List<Row> fitting =
                    rows.stream().filter(row -> row.cells().size() == width).toList();
            // A later separator must do clearly better, as a title may hold any of them.
            if (width >= 2 && width <= MOST_COLUMNS && fitting.size() > 2 * bestCount) {
                bestCount = fitting.size();
                best = headed(separator, fitting);
            }
        }
        return best;
    }

    /** The header is the last full row of words above the first row with numbers. */
    private static CsvLayout headed(char separator, List<Row> rows) {
        int first = 0;
        while (first < rows.size()
                && (rows.get(first).numbers() == 0 || rows.get(first).filled() < 2)) {
            first++;
        }
        first = first == rows.size() ? Math.min(1, rows.get(0).filled() - 1) : first;
        List<Row> data = rows.subList(first, rows.size());
        if (first > 0 && rows.get(first - 1).filled() >= 2) {
            return new CsvLayout(separator, header(rows.get(first - 1), separator), data);
        }
        return new CsvLayout(
                separator, new Header(0, Collections.nCopies(rows.get(0).cells().size(), "")), data);
    }

    private static Header header(Row row, char separator) {
        List<String> names = row.cells();
        boolean commented = separator == CsvRows.BLANKS && names.indexOf("#") == 0;
        return new Header(row.line(), names.subList(commented ? 1 : 0, Math.min(names.size(), MOST_COLUMNS)));
    }

    private static int usualWidth(List<Row> rows) {
        Map<Integer, Integer> counts = new TreeMap<>(Collections.reverseOrder());
        rows.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private static List<Row> split(Path path, String top, char separator) {
        List<Row> rows = new ArrayList<>();
        try (CsvRows csv = new CsvRows(path, new BufferedReader(new StringReader(top)), separator)) {
            while (csv.next()) {
                rows.add(new Row(csv.line(), csv.cells()));
            }
        }
        return rows;
    }

    private static String top(Path path) {
        StringBuilder top = new StringBuilder();
        try (BufferedReader text = TextFile.open(path, CsvRows.LONGEST_LINE)) {
            int filled = 0;
            while (filled < SAMPLE_LINES && top.length() < CsvRows.LONGEST_LINE) {
                String line = text.readLine();
                if (line == null) {
                    break;
                }
                top.append(line).append('\n');
                filled += line.isBlank() ? 0 : 1;
            }
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
        return top.toString();
    }

    /** The rows below the header. */
    Rows open(Path path) {
        CsvRows rows = new CsvRows(path, TextFile.open(path, CsvRows.LONGEST_LINE), separator);
        if (header.line() > 0) {
            rows.skipTo(header.line());
            rows.next();
        } else {
            rows.skipTo(sample.get(0).line());
        }
        return rows;
    }
}
