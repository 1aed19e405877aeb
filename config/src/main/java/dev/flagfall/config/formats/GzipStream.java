package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip data, and stops early where it unpacks to an absurd size. */
final class GzipStream extends GZIPInputStream {
    /** Real tables shrink about tenfold. One repeated byte shrinks a thousandfold. */
    private static final int LARGEST_RATIO = 500;

    private static final long ALWAYS_ALLOWED_BYTES = 32L << 20;

    private final Path path;
    private long packed;
    private long unpacked;

    GzipStream(Path path, InputStream file) throws IOException {
        super(file, 1 << 14);
        this.path = path;
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        packed += len;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        unpacked += Math.max(0, count);
        checkRatio(path, packed, unpacked);
        return count;
    }

    static void checkRatio(Path path, long packed, long unpacked) {
        if (unpacked > ALWAYS_ALLOWED_BYTES && unpacked / LARGEST_RATIO > packed) {
            throw new InputException(
                    path.toString(),
                    0,
                    "unpacks to more than " + LARGEST_RATIO + " times its size, which is the limit");
        }
    }
}
