package dev.flagfall.config.formats;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.flagfall.config.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a delimited file. Each is parsed on its own, so that a stray quote spoils one row and not all that
 * follow.
 */
final class CsvRows implements AutoCloseable {
    static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** How many rows may stand above a header. */
    static final int MOST_TITLE_ROWS = 50;

    private static final int LONGEST_LINE = 1_000_000;
    private static final int MOST_LINES = 200_000_000;
    private static final int MOST_LINES_IN_A_ROW = 20;
    private static final CsvFactory CSV = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);

    private final Path path;
    private final BufferedReader text;
    private final CsvSchema schema;
    private final List<String> linesAhead = new ArrayList<>();
    private int linesTaken;

    /**
     * A row that is not empty.
     *
     * @param cells trimmed; there are none where the row's quotes are broken
     */
    record Row(int line, String text, List<String> cells) {}

    CsvRows(Path path, char separator) {
        this.path = path;
        text = TextFile.open(path, LONGEST_LINE);
        schema = CsvSchema.emptySchema().withColumnSeparator(separator);
    }

    /** Null at the end of the file. */
    @Nullable
    Row next() {
        try {
            for (String line = peek(0); line != null; line = peek(0)) {
                Row row = line.isBlank() ? take(1, line, List.of("")) : parse(line);
                if (row.cells().isEmpty() || lastFilled(row.cells()) >= 0) {
                    return row;
                }
            }
            return null;
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    /** The index of the last cell that is not empty, or -1. */
    static int lastFilled(List<String> cells) {
        int last = cells.size() - 1;
        while (last >= 0 && cells.get(last).isEmpty()) {
            last--;
        }
        return last;
    }

    private Row parse(String line) throws IOException {
        List<String> cells = split(line);
        if (!cells.isEmpty()) {
            return take(1, line, cells);
        }
        // A quoted cell may go on over the next lines.
        StringBuilder joined = new StringBuilder(line);
        boolean open = hasOddQuotes(line);
        for (int lines = 1; open && lines < MOST_LINES_IN_A_ROW; lines++) {
            String more = peek(lines);
            if (more == null) {
                break;
            }
            joined.append('\n').append(more);
            open = !hasOddQuotes(more);
            cells = open ? cells : split(joined.toString());
            if (!cells.isEmpty()) {
                return take(lines + 1, line, cells);
            }
        }
        return take(1, line, cells);
    }

    private List<String> split(String row) throws IOException {
        List<String> cells = new ArrayList<>(24);
        try (CsvParser csv = CSV.createParser(row.toCharArray())) {
            csv.setSchema(schema);
            csv.nextToken();
            while (csv.nextToken() == JsonToken.VALUE_STRING) {
                cells.add(csv.getText().strip());
            }
            return cells;
        } catch (JsonProcessingException e) {
            return List.of();
        }
    }

    private static boolean hasOddQuotes(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private @Nullable String peek(int ahead) throws IOException {
        if (ahead == linesAhead.size()) {
            String line = text.readLine();
            if (line == null) {
                return null;
            }
            linesAhead.add(line);
        }
        return linesAhead.get(ahead);
    }

    private Row take(int lines, String firstLine, List<String> cells) {
        Row row = new Row(linesTaken + 1, firstLine, cells);
        linesAhead.subList(0, lines).clear();
        linesTaken += lines;
        if (linesTaken > MOST_LINES) {
            throw new InputException(
                    path.toString(), 0, "is longer than the limit of " + Wording.count(MOST_LINES, "line"));
        }
        return row;
    }

    @Override
    public void close() {
        try {
            text.close();
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }
}
