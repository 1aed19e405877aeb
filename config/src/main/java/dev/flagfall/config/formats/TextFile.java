package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** Opens a text file, whatever its compression and encoding. */
public final class TextFile {
    private static final int HEAD_BYTES = 4096;

    private TextFile() {}

    /**
     * The file's characters, without a byte-order mark. Damage further into the file, such as a gzip stream that is
     * cut off, makes the reader throw an {@link InputException} when it gets there.
     */
    public static BufferedReader open(Path path) {
        return open(path, Long.MAX_VALUE);
    }

    /** As {@link #open(Path)}, for callers that hold a whole line in memory. */
    public static BufferedReader open(Path path, long longestLine) {
        InputStream bytes = bytes(path);
        try {
            try {
                return new BufferedReader(decode(path, bytes, longestLine), 1 << 16);
            } catch (IOException | InputException e) {
                bytes.close();
                throw e;
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    /**
     * The file's bytes, buffered, and unpacked if it is gzipped or a zip archive of one file. The path may lead into a
     * zip archive, as those of {@link Archive#files} do.
     */
    public static InputStream bytes(Path path) {
        if (Files.isDirectory(path)) {
            throw new InputException(path.toString(), 0, "is a folder, not a file");
        }
        try {
            InputStream file = new BufferedInputStream(Archive.open(path), 1 << 16);
            try {
                return Signature.isGzip(peek(file)) ? new BufferedInputStream(new GzipStream(path, file)) : file;
            } catch (IOException | InputException e) {
                file.close();
                throw e;
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    /** The whole of a binary file, within what the heap can hold. */
    public static byte[] allBytes(Path file) {
        HeapLimit size = HeapLimit.of(8, "bytes");
        try (InputStream in = bytes(file)) {
            byte[] bytes = in.readNBytes((int) size.most() + 1);
            size.check(file, bytes.length);
            return bytes;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The first 4 kB of {@link #bytes}, one character a byte. */
    public static String start(Path path) {
        try (InputStream bytes = bytes(path)) {
            return new String(peek(bytes), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    public static InputException unreadable(Path path, IOException cause) {
        String reason = "cannot be read: " + cause.getMessage();
        if (cause instanceof EOFException) {
            reason = "the compressed data is cut off; download or compress the file again";
        } else if (cause instanceof ZipException) {
            reason = "the compressed data is damaged; download or compress the file again";
        }
        return new InputException(path.toString(), 0, reason);
    }

    private static Reader decode(Path path, InputStream bytes, long longestLine) throws IOException {
        byte[] head = peek(bytes);
        Charset charset = Signature.charset(head);
        String text = new String(head, charset);
        String binary = Signature.binaryKind(head, text);
        if (binary != null) {
            throw new InputException(path.toString(), 0, "looks like " + binary + ", which is not supported");
        }
        if (text.startsWith("\uFEFF")) {
            bytes.skipNBytes("\uFEFF".getBytes(charset).length);
            text = text.substring(1);
        }
        if (head.length < HEAD_BYTES && text.isBlank()) {
            throw new InputException(path.toString(), 0, "is empty");
        }
        return new TextDecoder(path, bytes, charset, longestLine);
    }

    private static byte[] peek(InputStream bytes) throws IOException {
        bytes.mark(HEAD_BYTES);
        byte[] head = bytes.readNBytes(HEAD_BYTES);
        bytes.reset();
        return head;
    }
}
