package dev.flagfall.optimizer.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flagfall.config.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** A line with a title and a version, and then entries, each a line of a checksum and JSON. One thread at a time may write. */
public final class JournalFile {
    private static final int CHECKSUM_DIGITS = 8;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final Path file;
    private final Format format;

    /** The bytes of whole lines. */
    private long size;

    public record Format(String title, int version) {}

    /** An entry as it was read. */
    public record Line(Path file, int number, String text) {
        /** Throws an {@link InputException} if the line is damaged. */
        public <T> T as(Class<T> type) {
            byte[] json =
                    text.substring(Math.min(text.length(), CHECKSUM_DIGITS + 1)).getBytes(ISO_8859_1);
            if (!text.startsWith(checksum(json))) {
                throw new InputException(file.toString(), number, "is damaged: the line does not match its checksum");
            }
            try {
                return MAPPER.readValue(json, type);
            } catch (IOException e) {
                throw new InputException(file.toString(), number, "is damaged: the line is not an entry");
            }
        }
    }

    /** Touches nothing. Call {@link #read} or {@link #rewrite} before appending. */
    public JournalFile(Path file, Format format) {
        this.file = file;
        this.format = format;
    }

    /** Leaves the file as it is. Throws an {@link InputException} unless it has that many entries or more. */
    public List<Line> read(int least) {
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
        checkVersion(lines.isEmpty() ? "" : lines.get(0));
        if (lines.size() <= least) {
            throw new InputException(file.toString(), 0, "is cut short");
        }
        size = whole.length();
        return IntStream.range(1, lines.size())
                .mapToObj(index -> new Line(file, index + 1, lines.get(index)))
                .toList();
    }

    private void checkVersion(String line) {
        if (!line.matches(format.title + " [1-9]\\d{0,8}")) {
            throw new InputException(file.toString(), 1, "is damaged, or is not a journal");
        }
        int version = Integer.parseInt(line.substring(format.title.length() + 1));
        if (version > format.version) {
            String message = "version " + version + " needs a newer flagfall; this one reads version " + format.version;
            throw new InputException(file.toString(), 1, message);
        }
    }

    /** Any entry outlives the process. One that is forced outlives a power cut too. */
    public void append(Object entry, boolean force) {
        try {
            size = write(file, size, line(entry), force);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** A crash leaves either the old file or the new one. */
    public void rewrite(List<?> entries) {
        try {
            ByteArrayOutputStream content = new ByteArrayOutputStream();
            content.writeBytes((format.title + " " + format.version + "\n").getBytes(UTF_8));
            for (Object entry : entries) {
                content.writeBytes(line(entry));
            }
            Path draft = Files.write(file.resolveSibling(file.getFileName() + ".new"), new byte[0]);
            long written = write(draft, 0, content.toByteArray(), true);
            Files.move(draft, file, ATOMIC_MOVE);
            size = written;
            forceFolderOf(file);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException("cannot write " + file + ": " + cause, cause);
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

    public static void forceFolderOf(Path file) throws IOException {
        try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling("."))) {
            folder.force(true);
        }
    }

    private static byte[] line(Object entry) throws IOException {
        byte[] json = MAPPER.writeValueAsBytes(entry);
        return (checksum(json) + new String(json, UTF_8) + "\n").getBytes(UTF_8);
    }

    private static String checksum(byte[] json) {
        CRC32 crc = new CRC32();
        crc.update(json);
        return HexFormat.of().toHexDigits((int) crc.getValue()) + " ";
    }
}
