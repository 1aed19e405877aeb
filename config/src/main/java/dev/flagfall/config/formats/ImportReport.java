package dev.flagfall.config.formats;

import java.util.List;

/**
 * What an import dropped, repaired or assumed.
 *
 * @param summary such as "15,242 rows, 13,501 kept"
 * @param entries the drops, then the notes, each with the most frequent first
 */
public record ImportReport(String summary, List<Entry> entries) {
    public ImportReport {
        entries = List.copyOf(entries);
    }

    /**
     * One cause. A record is dropped for at most one, but may have several notes.
     *
     * @param firstLine counted from 1, or 0 where no line applies
     * @param dropped false for a note on records that were kept
     */
    public record Entry(String cause, long count, int firstLine, boolean dropped) {}
}
