package dev.flagfall.config.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.flagfall.config.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.Path;

/**
 * Decodes bytes within limits of size. Bytes that are not valid UTF-8 are read as Windows-1252 where they stand, since
 * the first accent may come a million rows into a file.
 */
final class TextDecoder extends Reader {
    private static final long MOST_GIGABYTES = 16;
    private static final int BUFFER = 1 << 14;

    private final Path path;
    private final InputStream source;
    private final CharsetDecoder decoder;
    private final long longestLine;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;
    private long size;
    private long lineLength;

    TextDecoder(Path path, InputStream source, Charset charset, long longestLine) {
        this.path = path;
        this.source = source;
        this.decoder = charset.newDecoder();
        this.longestLine = longestLine;
    }

    @Override
    public int read(char[] into, int offset, int length) {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            fill();
            decode();
            checkLimits();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private void fill() {
        try {
            int count = source.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < bytes.remaining();
            size += count;
            bytes.position(bytes.position() + count).flip();
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    /** No encoding gives more characters than bytes, so they always fit. */
    private void decode() {
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, ended);
        while (result.isError()) {
            byte[] invalid = new byte[result.length()];
            bytes.get(invalid);
            chars.put(
                    decoder.charset().equals(UTF_8) ? new String(invalid, Charset.forName("windows-1252")) : "\uFFFD");
            result = decoder.decode(bytes, chars, ended);
        }
        bytes.compact();
        chars.flip();
    }

    private void checkLimits() {
        if (size > MOST_GIGABYTES << 30) {
            throw new InputException(path.toString(), 0, "is larger than the limit of " + MOST_GIGABYTES + " GB");
        }
        char[] text = chars.array();
        for (int i = 0; i < chars.limit(); i++) {
            lineLength = text[i] == '\n' || text[i] == '\r' ? 0 : lineLength + 1;
            if (lineLength > longestLine) {
                String limit = Wording.count(longestLine, "character");
                throw new InputException(path.toString(), 0, "has a line longer than the limit of " + limit);
            }
        }
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
