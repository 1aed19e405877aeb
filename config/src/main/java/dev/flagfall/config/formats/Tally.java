package dev.flagfall.config.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts drops and notes by cause while a file is read. */
final class Tally {
    private static final class Count {
        private final int firstLine;
        private final boolean dropped;
        private final String example;
        private long times;

        Count(int firstLine, boolean dropped, String example) {
            this.firstLine = firstLine;
            this.dropped = dropped;
            this.example = example;
        }
    }

    private final Map<String, Count> counts = new LinkedHashMap<>();

    void drop(String cause, int line) {
        drop(cause, line, "");
    }

    void drop(String cause, int line, String example) {
        counts.computeIfAbsent(cause, unused -> new Count(line, true, example)).times++;
    }

    void note(String cause, int line) {
        note(cause, line, 1);
    }

    void note(String cause, int line, long times) {
        counts.computeIfAbsent(cause, unused -> new Count(line, false, "")).times += times;
    }

    ImportReport report(String summary) {
        List<ImportReport.Entry> entries = new ArrayList<>();
        counts.forEach((cause, count) ->
                entries.add(new ImportReport.Entry(cause, count.times, count.firstLine, count.dropped)));
        entries.sort(Comparator.comparing(ImportReport.Entry::dropped)
                .thenComparingLong(ImportReport.Entry::count)
                .reversed());
        return new ImportReport(summary, entries);
    }

    /** One indented line for each cause of drops, to end the message about a file of which too little is left. */
    String drops() {
        StringBuilder text = new StringBuilder();
        counts.forEach((cause, count) -> {
            if (count.dropped) {
                String example = count.example.isEmpty() ? "" : ": " + Wording.quote(count.example);
                text.append("\n  " + cause + ": " + Wording.number(count.times));
                text.append(" (first on line " + count.firstLine + example + ")");
            }
        });
        return text.toString();
    }
}
