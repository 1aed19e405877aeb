package dev.flagfall.api.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Columns of text, each as wide as its widest cell. */
final class TextTable {
    private final String alignments;
    private final List<List<String>> rows = new ArrayList<>();

    /** @param alignments {@code l} or {@code r} for each column. The last goes for all further ones */
    TextTable(String alignments) {
        this.alignments = alignments;
    }

    /** Without cells, it is an empty line. */
    void add(String... cells) {
        add(List.of(cells));
    }

    void add(List<String> cells) {
        rows.add(cells);
    }

    TextTable without(int column) {
        TextTable rest = new TextTable(alignments.substring(0, column) + alignments.substring(column + 1));
        for (List<String> row : rows) {
            List<String> cells = new ArrayList<>(row);
            if (column < cells.size()) {
                cells.remove(column);
            }
            rest.add(cells);
        }
        return rest;
    }

    void print(PrintWriter out) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                boolean left = alignments.charAt(Math.min(i, alignments.length() - 1)) == 'l';
                line.append(left ? row.get(i) + padding : padding + row.get(i)).append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
