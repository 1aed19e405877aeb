package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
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
    static BufferedReader open(Path path, long longestLine) {
        if (Files.isDirectory(path)) {
            throw new InputException(path.toString(), 0, "is a folder, not a file");
        }
        if (Files.notExists(path)) {
            throw new InputException(path.toString(), 0, "no such file");
        }
        try {
            // Unlike the stream of Files, this one also works on a pipe.
            InputStream file = new FileInputStream(path.toFile());
            try {
                return new BufferedReader(decode(path, new BufferedInputStream(file), longestLine));
            } catch (IOException | InputException e) {
                file.close();
                throw e;
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    static InputException unreadable(Path path, IOException cause) {
        String reason = "cannot be read: " + cause.getMessage();
        if (cause instanceof EOFException) {
            reason = "the gzip data is cut off; download or compress the file again";
        } else if (cause instanceof ZipException) {
            reason = "the gzip data is damaged; download or compress the file again";
        }
        return new InputException(path.toString(), 0, reason);
    }

    private static Reader decode(Path path, InputStream file, long longestLine) throws IOException {
        InputStream bytes = Signature.isGzip(peek(file)) ? new BufferedInputStream(new GzipStream(path, file)) : file;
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
