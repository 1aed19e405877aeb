package dev.flagfall.config.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts drops and notes by cause while a file is read. */
public final class Tally {
    private static final class Count {
        private final int firstLine;
        private final boolean dropped;
        private final String example;
        private final String file;
        private long times;

        Count(int firstLine, boolean dropped, String example, String file) {
            this.file = file;
            this.firstLine = firstLine;
            this.dropped = dropped;
            this.example = example;
        }
    }

    private final Map<String, Count> counts = new LinkedHashMap<>();
    private final Set<ImportReport.Reading> readings = new LinkedHashSet<>();
    private String file = "";

    /** Names the file that the next lines are in, where several are read together. */
    public void enter(String name) {
        file = Wording.shorten(name, 100);
    }

    public String file() {
        return file;
    }

    public boolean has(String cause) {
        return counts.containsKey(cause);
    }

    /** Records how a column or a unit was understood, such as "trip_miles" as "distance, in miles". */
    public void understood(String name, String meaning) {
        readings.add(new ImportReport.Reading(Wording.shorten(name, 60), meaning));
    }

    public void drop(String cause, int line) {
        drop(cause, line, "");
    }

    public void drop(String cause, int line, String example) {
        count(cause, line, true, example).times++;
    }

    public void note(String cause, int line) {
        note(cause, line, 1);
    }

    public void note(String cause, int line, long times) {
        count(cause, line, false, "").times += times;
    }

    private Count count(String cause, int line, boolean dropped, String example) {
        Count count = counts.get(cause);
        if (count == null) {
            count = new Count(line, dropped, example, file);
            counts.put(cause, count);
        }
        return count;
    }

    /** One that goes on from here without changing this one. */
    Tally copy() {
        Tally copy = new Tally();
        copy.readings.addAll(readings);
        counts.forEach(
                (cause, count) -> copy.count(cause, count.firstLine, count.dropped, count.example).times = count.times);
        return copy;
    }

    /** Takes in the counts of one of several files, with that before each cause. */
    public void add(String prefix, Tally part) {
        part.counts.forEach((cause, count) ->
                count(prefix + cause, count.firstLine, count.dropped, count.example).times += count.times);
    }

    public ImportReport report(String summary) {
        List<ImportReport.Entry> entries = new ArrayList<>();
        counts.forEach((cause, count) ->
                entries.add(new ImportReport.Entry(cause, count.times, count.firstLine, count.dropped, count.file)));
        entries.sort(Comparator.comparing(ImportReport.Entry::dropped)
                .thenComparingLong(ImportReport.Entry::count)
                .reversed());
        return new ImportReport(summary, List.copyOf(readings), entries);
    }

    /** One indented line for each cause of drops, to end the message about a file of which too little is left. */
    public String drops() {
        StringBuilder text = new StringBuilder();
        counts.forEach((cause, count) -> {
            if (count.dropped) {
                String example = count.example.isEmpty() ? "" : ": " + Wording.quote(count.example);
                text.append("\n  " + cause + ": " + Wording.number(count.times));
                String of = count.file.isEmpty() ? "" : " of " + count.file;
                text.append(" (first on line " + count.firstLine + of + example + ")");
            }
        });
        return text.toString();
    }
}
