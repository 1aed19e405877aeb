package dev.flagfall.config.formats;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Whether each column has decimal commas, which decides what 1,250 and 1.250 mean. A column's own numbers tell first,
 * then those of the other columns, and last the separator: semicolons go with decimal commas.
 */
final class DecimalMarks {
    private static final Pattern SURE_COMMA = sure(",", "\\.");
    private static final Pattern SURE_POINT = sure("\\.", ",");
    private static final Pattern COMMA_OR_GROUP = Pattern.compile("\\D{0,5}[1-9]\\d{0,2},\\d{3}\\D{0,8}");

    private final boolean[] comma;
    private final boolean[] guessed;

    DecimalMarks(CsvLayout layout) {
        int width = layout.header().width();
        comma = new boolean[width];
        guessed = new boolean[width];
        long[] lead = new long[width];
        boolean[] doubtful = new boolean[width];
        long total = 0;
        boolean anyDoubtful = false;
        for (CsvLayout.Row row : layout.sample()) {
            List<String> cells = row.cells();
            for (int column = 0; column < Math.min(width, cells.size()); column++) {
                String cell = cells.get(column);
                boolean hasComma = cell.indexOf(',') >= 0;
                int vote = hasComma && SURE_COMMA.matcher(cell).matches() ? 1 : 0;
                vote -= cell.indexOf('.') >= 0 && SURE_POINT.matcher(cell).matches() ? 1 : 0;
                lead[column] += vote;
                total += vote;
                doubtful[column] |= hasComma && COMMA_OR_GROUP.matcher(cell).matches();
                anyDoubtful |= doubtful[column];
            }
        }
        boolean usual = total == 0 ? anyDoubtful && layout.separator() == ';' : total > 0;
        for (int column = 0; column < width; column++) {
            comma[column] = lead[column] == 0 ? usual : lead[column] > 0;
            guessed[column] = doubtful[column] && lead[column] == 0 && total == 0;
        }
    }

    /** For a table whose numbers are stored as numbers. */
    DecimalMarks(int width) {
        comma = new boolean[width];
        guessed = new boolean[width];
    }

    /** A number in which the mark cannot be grouping thousands, perhaps with a currency or unit. */
    private static Pattern sure(String mark, String group) {
        String notThreeDigits = "\\d*" + mark + "(\\d\\d?|\\d{4,})";
        String noGroupBefore = "(0?|\\d{4,}|\\d{1,3}([" + group + "' ]\\d{3})+)" + mark + "\\d+";
        return Pattern.compile("[^\\d.,]{0,5}(" + notThreeDigits + "|" + noGroupBefore + ")[^\\d.,]{0,8}");
    }

    boolean hasComma(int column) {
        return comma[column];
    }

    /** Whether the column has numbers such as 1,250, and no number in the table tells what they mean. */
    boolean isGuess(int column) {
        return guessed[column];
    }
}
