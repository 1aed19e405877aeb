package dev.flagfall.config.formats;

import java.util.List;

/**
 * What an import dropped, repaired or assumed.
 *
 * @param summary such as "15,242 rows, 13,501 kept"
 * @param readings how each column and unit was understood
 * @param entries the drops, then the notes, each with the most frequent first
 */
public record ImportReport(String summary, List<Reading> readings, List<Entry> entries) {
    public ImportReport {
        readings = List.copyOf(readings);
        entries = List.copyOf(entries);
    }

    /** A column, as the file spells it, and what it was taken to hold. */
    public record Reading(String name, String meaning) {}

    /**
     * One cause. A record is dropped for at most one, but may have several notes.
     *
     * @param firstLine counted from 1, or 0 where no line applies
     * @param dropped false for a note on records that were kept
     * @param file the name of the file with that line, where several were read together, and otherwise empty
     */
    public record Entry(String cause, long count, int firstLine, boolean dropped, String file) {
        public Entry(String cause, long count, int firstLine, boolean dropped) {
            this(cause, count, firstLine, dropped, "");
        }

        /** Such as " (first on line 12)", to follow the cause, or empty. */
        public String where() {
            return firstLine == 0 ? "" : " (first on line " + firstLine + (file.isEmpty() ? "" : " of " + file) + ")";
        }
    }
}
