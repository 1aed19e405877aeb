package dev.flagfall.api.live;

import dev.flagfall.config.InputException;
import dev.flagfall.optimizer.journal.JournalFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The file from which a run is replayed: its {@link Charter} and its {@link Mark}s. One thread at a time may write. */
final class Journal {
    static final int MAX_SPENT_MARKS = 1000;

    private static final JournalFile.Format FORMAT = new JournalFile.Format("flagfall journal", 1);

    private final JournalFile file;
    private final Charter charter;

    /** Those that change levers, and the last. */
    private final List<Mark> marks = new ArrayList<>();

    /** The marks in the file that a later one has made needless. */
    private int spent;

    private Journal(JournalFile file, Charter charter) {
        this.file = file;
        this.charter = charter;
    }

    static Journal create(Path path, Charter charter, Mark first) {
        Journal journal = new Journal(new JournalFile(path, FORMAT), charter);
        journal.keep(first);
        journal.rewrite();
        return journal;
    }

    /** Leaves the file as it is. Throws an {@link InputException} that says what is wrong with it. */
    static Journal read(Path path) {
        JournalFile file = new JournalFile(path, FORMAT);
        List<JournalFile.Line> lines = file.read(2);
        Journal journal = new Journal(file, lines.get(0).as(Charter.class));
        lines.stream().skip(1).forEach(line -> journal.keep(line.as(Mark.class)));
        return journal;
    }

    Charter charter() {
        return charter;
    }

    List<Mark> marks() {
        return List.copyOf(marks);
    }

    Mark last() {
        return marks.get(marks.size() - 1);
    }

    void append(Mark mark, boolean force) {
        if (spent >= MAX_SPENT_MARKS) {
            rewrite();
        }
        file.append(mark, force);
        keep(mark);
    }

    private void keep(Mark mark) {
        if (!marks.isEmpty() && last().set().isEmpty()) {
            marks.remove(marks.size() - 1);
            spent++;
        }
        marks.add(mark);
    }

    private void rewrite() {
        file.rewrite(Stream.concat(Stream.of(charter), marks.stream()).toList());
        spent = 0;
    }
}
