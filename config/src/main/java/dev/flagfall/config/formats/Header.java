package dev.flagfall.config.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The names of a table's columns. They are looked up by regular expressions over their letters and digits in lower
 * case, with or without a unit in brackets: {@code fromnode(id)?} finds "From_Node_ID", and both {@code length} and
 * {@code lengthkm} find "Length (km)".
 */
public final class Header {
    /** The index of a column that the table lacks. Its cells read as empty. */
    public static final int ABSENT = -1;

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");

    /** Also the ".1" that pandas adds to a repeated name. */
    private static final Pattern UNIT = Pattern.compile("[(\\[]([^(\\[]*)[)\\]]$|\\.1$");

    private final int line;
    private final List<String> names;
    private final List<String> whole;
    private final List<String> bare;

    Header(int line, List<String> names) {
        this.line = line;
        this.names = List.copyOf(names);
        bare = names.stream()
                .map(name -> letters(UNIT.matcher(name).replaceFirst("")))
                .toList();
        whole = names.stream()
                .map(name -> letters(name.replaceFirst("\\.1$", "")))
                .toList();
    }

    /** A name as it is matched. */
    public static String letters(String text) {
        return PUNCTUATION.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** False where the first row is data. All names are then empty, and columns go by position. */
    public boolean isPresent() {
        return names.stream().anyMatch(name -> !name.isEmpty());
    }

    /** Counted from 1, or 0 where there is no such line. */
    public int line() {
        return line;
    }

    public int width() {
        return names.size();
    }

    public List<String> names() {
        return names;
    }

    /** As the file spells it, or "column 3" for one without a name. */
    public String name(int column) {
        return names.get(column).isEmpty() ? "column " + (column + 1) : names.get(column);
    }

    /** What stands in brackets after the name, in lower case: "km/h" in "Speed [km/h]". Empty if nothing does. */
    public String unit(int column) {
        Matcher unit = UNIT.matcher(names.get(column));
        return unit.find() && unit.group(1) != null ? unit.group(1).strip().toLowerCase(Locale.ROOT) : "";
    }

    /** The leftmost column with the first of these names that any has, or {@link #ABSENT}. */
    public int column(String... regexes) {
        List<Integer> found = all(Arrays.stream(regexes).map(Pattern::compile).toList());
        return found.isEmpty() ? ABSENT : found.get(0);
    }

    public boolean has(String... regexes) {
        return column(regexes) != ABSENT;
    }

    /** The columns with the first of these names that any has, from left to right. */
    public List<Integer> all(List<Pattern> patterns) {
        for (Pattern pattern : patterns) {
            List<Integer> columns = IntStream.range(0, width())
                    .filter(column -> matches(column, pattern))
                    .boxed()
                    .toList();
            if (!columns.isEmpty()) {
                return columns;
            }
        }
        return List.of();
    }

    private boolean matches(int column, Pattern pattern) {
        return pattern.matcher(bare.get(column)).matches()
                || (!whole.get(column).equals(bare.get(column))
                        && pattern.matcher(whole.get(column)).matches());
    }

    /** For a message about a column that is missing. */
    public String describe() {
        return isPresent()
                ? "the header seems to be " + Wording.shorten(String.join(", ", names), 400)
                : "the table has no header";
    }
}
