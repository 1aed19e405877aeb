package dev.flagfall.api.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flagfall.api.report.Json;
import dev.flagfall.config.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;

/**
 * The file from which a run is replayed: a version line, its {@link Charter} and its {@link Mark}s. Each entry is a
 * line of a checksum and JSON. One thread at a time may write.
 */
final class Journal {
    static final int MAX_SPENT_MARKS = 1000;
    private static final int VERSION = 1;
    private static final String TITLE = "flagfall journal ";
    private static final int CHECKSUM_DIGITS = 8;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final Path file;
    private final Charter charter;

    /** Those that change levers, and the last. */
    private final List<Mark> marks = new ArrayList<>();

    /** The marks in the file that a later one has made needless. */
    private int spent;

    /** The bytes of whole entries. */
    private long size;

    private Journal(Path file, Charter charter) {
        this.file = file;
        this.charter = charter;
    }

    static Journal create(Path file, Charter charter, Mark first) throws IOException {
        Journal journal = new Journal(file, charter);
        journal.keep(first);
        journal.rewrite();
        return journal;
    }

    /** Leaves the file as it is. Throws an {@link InputException} that says what is wrong with it. */
    static Journal read(Path file) {
        String text;
        try {
            // One character for each byte, so that a torn or damaged one cannot upset the decoding.
            text = Files.readString(file, ISO_8859_1);
        } catch (IOException e) {
            throw new InputException(file.toString(), 0, "cannot be read: " + e);
        }
        // A last line without its end was being written at a crash, and so was never acknowledged.
        String whole = text.substring(0, text.lastIndexOf('\n') + 1);
        List<String> lines = whole.lines().toList();
        checkVersion(file, lines.isEmpty() ? "" : lines.get(0));
        if (lines.size() < 3) {
            throw new InputException(file.toString(), 0, "is cut short");
        }
        Journal journal = new Journal(file, entry(file, lines, 1, Charter.class));
        for (int index = 2; index < lines.size(); index++) {
            journal.keep(entry(file, lines, index, Mark.class));
        }
        journal.size = whole.length();
        return journal;
    }

    private static void checkVersion(Path file, String line) {
        if (!line.matches(TITLE + "[1-9]\\d{0,8}")) {
            throw new InputException(file.toString(), 1, "is damaged, or is not a journal");
        }
        int version = Integer.parseInt(line.substring(TITLE.length()));
        if (version > VERSION) {
            String message = "version " + version + " needs a newer flagfall; this one reads version " + VERSION;
            throw new InputException(file.toString(), 1, message);
        }
    }

    private static <T> T entry(Path file, List<String> lines, int index, Class<T> type) {
        String line = lines.get(index);
        byte[] json =
                line.substring(Math.min(line.length(), CHECKSUM_DIGITS + 1)).getBytes(ISO_8859_1);
        if (!line.startsWith(checksum(json))) {
            throw new InputException(file.toString(), index + 1, "is damaged: the line does not match its checksum");
        }
        try {
            return MAPPER.readValue(json, type);
        } catch (IOException e) {
            throw new InputException(file.toString(), index + 1, "is damaged: the line is not an entry");
        }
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

    /** Any mark outlives the process. One that is forced outlives a power cut too. */
    void append(Mark mark, boolean force) {
        try {
            if (spent >= MAX_SPENT_MARKS) {
                rewrite();
            }
            size = write(file, size, line(mark), force);
            keep(mark);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + e, e);
        }
    }

    private void keep(Mark mark) {
        if (!marks.isEmpty() && last().set().isEmpty()) {
            marks.remove(marks.size() - 1);
            spent++;
        }
        marks.add(mark);
    }

    /** A crash leaves either the old file or the new one. */
    private void rewrite() throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        content.writeBytes((TITLE + VERSION + "\n").getBytes(UTF_8));
        content.writeBytes(line(charter));
        marks.forEach(mark -> content.writeBytes(line(mark)));
        Path draft = Files.write(file.resolveSibling(file.getFileName() + ".new"), new byte[0]);
        long written = write(draft, 0, content.toByteArray(), true);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        size = written;
        spent = 0;
        forceFolderOf(file);
    }

    /** Replaces whatever follows that position, and returns the new size. */
    private static long write(Path file, long position, byte[] bytes, boolean force) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            Channels.newOutputStream(channel.truncate(position).position(position))
                    .write(bytes);
            if (force) {
                channel.force(true);
            }
            return channel.size();
        }
    }

    static void forceFolderOf(Path file) throws IOException {
        try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling("."))) {
            folder.force(true);
        }
    }

    private static byte[] line(Object entry) {
        byte[] json = Json.compact(entry);
        return (checksum(json) + new String(json, UTF_8) + "\n").getBytes(UTF_8);
    }

    private static String checksum(byte[] json) {
        CRC32 crc = new CRC32();
        crc.update(json);
        return HexFormat.of().toHexDigits((int) crc.getValue()) + " ";
    }
}
