package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a delimited file, quoted as in RFC 4180. Each is split on its own, so that a stray quote spoils one row
 * and not all that follow. A cell becomes a string only when it is asked for.
 */
final class CsvRows implements Rows {
    /** As a separator, this stands for any run of blanks. */
    static final char BLANKS = ' ';

    static final int LONGEST_LINE = 1_000_000;

    private static final int MOST_LINES = 1_000_000_000;
    private static final int MOST_LINES_IN_A_ROW = 20;

    private final Path path;
    private final BufferedReader text;
    private final char separator;
    private final List<String> linesAhead = new ArrayList<>();
    private int linesTaken;
    private int line;
    private String row = "";
    private int width;
    private int[] starts = new int[32];
    private int[] ends = new int[32];
    private boolean doubledQuotes;

    CsvRows(Path path, BufferedReader text, char separator) {
        this.path = path;
        this.text = text;
        this.separator = separator;
    }

    @Override
    public boolean next() {
        try {
            for (String first = peek(0); first != null; first = peek(0)) {
                int lines = split(first) ? 1 : splitOverLines(first);
                take(lines);
                if (width == 0 || lastFilled() >= 0) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public String text(int column) {
        String cell = row.substring(starts[column], ends[column]);
        return doubledQuotes ? cell.replace("\"\"", "\"") : cell;
    }

    @Override
    public String written() {
        return row;
    }

    @Override
    public double plain(int column, char decimalMark) {
        return Numbers.decimal(row, starts[column], ends[column], decimalMark);
    }

    @Override
    public int lastFilled() {
        int last = width - 1;
        while (last >= 0 && starts[last] == ends[last]) {
            last--;
        }
        return last;
    }

    /** Makes that line the next to be read. */
    void skipTo(int next) {
        try {
            while (linesTaken + 1 < next && peek(0) != null) {
                take(1);
            }
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    List<String> cells() {
        return IntStream.range(0, width).mapToObj(this::text).toList();
    }

    /** A quoted cell may go on over the next lines. Returns how many the row takes. */
    private int splitOverLines(String first) throws IOException {
        StringBuilder joined = new StringBuilder(first);
        boolean open = hasOddQuotes(first);
        for (int lines = 1; open && lines < MOST_LINES_IN_A_ROW; lines++) {
            String more = peek(lines);
            if (more == null) {
                break;
            }
            joined.append('\n').append(more);
            open = !hasOddQuotes(more);
            if (!open && split(joined.toString())) {
                return lines + 1;
            }
        }
        row = first;
        width = 0;
        return 1;
    }

    /** False where the quotes are broken. */
    private boolean split(String written) {
        row = written;
        width = 0;
        doubledQuotes = false;
        int at = skipPadding(0);
        while (true) {
            if (at < row.length() && row.charAt(at) == '"') {
                int closing = closingQuote(at + 1);
                if (closing < 0) {
                    return false;
                }
                add(at + 1, closing);
                at = separator == BLANKS ? closing + 1 : skipPadding(closing + 1);
                if (at < row.length() && cellEnd(at) != at) {
                    return false;
                }
            } else {
                int end = cellEnd(at);
                add(at, end);
                at = end;
            }
            boolean last = at == row.length();
            at = last ? at : skipPadding(at + 1);
            if (last || (separator == BLANKS && at == row.length())) {
                return true;
            }
        }
    }

    private int closingQuote(int from) {
        int quote = row.indexOf('"', from);
        while (quote >= 0 && row.startsWith("\"\"", quote)) {
            doubledQuotes = true;
            quote = row.indexOf('"', quote + 2);
        }
        return quote;
    }

    private int cellEnd(int from) {
        int end = from;
        while (end < row.length() && (separator == BLANKS ? !isBlank(row.charAt(end)) : row.charAt(end) != separator)) {
            end++;
        }
        return end;
    }

    private int skipPadding(int from) {
        int at = from;
        while (at < row.length() && isBlank(row.charAt(at)) && (separator == BLANKS || row.charAt(at) != separator)) {
            at++;
        }
        return at;
    }

    private void add(int from, int to) {
        if (width == starts.length) {
            starts = Arrays.copyOf(starts, 2 * width);
            ends = Arrays.copyOf(ends, 2 * width);
        }
        int start = from;
        int end = to;
        while (start < end && isBlank(row.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(row.charAt(end - 1))) {
            end--;
        }
        starts[width] = start;
        ends[width++] = end;
    }

    /** Also a no-break space, and the byte-order mark of a file that was joined to another. */
    private static boolean isBlank(char c) {
        return c <= ' ' ? Character.isWhitespace(c) : c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF');
    }

    private static boolean hasOddQuotes(String line) {
        return line.chars().filter(c -> c == '"').count() % 2 == 1;
    }

    private @Nullable String peek(int ahead) throws IOException {
        if (ahead == linesAhead.size()) {
            String more = text.readLine();
            if (more == null) {
                return null;
            }
            linesAhead.add(more);
        }
        return linesAhead.get(ahead);
    }

    private void take(int lines) {
        for (int i = 0; i < lines; i++) {
            linesAhead.remove(0);
        }
        line = linesTaken + 1;
        linesTaken += lines;
        if (linesTaken > MOST_LINES) {
            throw new InputException(
                    path.toString(), 0, "is longer than the limit of " + Wording.count(MOST_LINES, "line"));
        }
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
