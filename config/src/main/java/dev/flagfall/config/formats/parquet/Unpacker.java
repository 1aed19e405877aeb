package dev.flagfall.config.formats.parquet;

import dev.flagfall.config.InputException;
import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;

/** Decompresses the pages of one file, and refuses it once they claim an absurd size. */
final class Unpacker {
    static final int LARGEST_PAGE = 256 << 20;

    private static final int LARGEST_RATIO = 500;
    private static final long ALWAYS_ALLOWED_BYTES = 32L << 20;

    private final Path path;
    private final Map<CompressionCodec, Decompressor> decompressors = new EnumMap<>(CompressionCodec.class);
    private long allowance;

    Unpacker(Path path, long fileBytes) {
        this.path = path;
        allowance = Math.max(ALWAYS_ALLOWED_BYTES, LARGEST_RATIO * fileBytes);
    }

    /** The bytes of {@code page} from {@code from} on, which must unpack to {@code size}. */
    byte[] unpack(CompressionCodec codec, byte[] page, int from, int size) throws IOException {
        allowance -= size;
        if (size > LARGEST_PAGE || allowance < 0) {
            throw new InputException(
                    path.toString(), 0, "unpacks to more than the limit: 256 MB a page, and 500 times its size");
        }
        int packed = page.length - from;
        if (codec == CompressionCodec.UNCOMPRESSED || size == 0) {
            return Arrays.copyOfRange(page, from, size == 0 ? from : page.length);
        }
        byte[] bytes = new byte[size];
        int found;
        if (codec == CompressionCodec.GZIP) {
            try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(page, from, packed), 1 << 14)) {
                found = gzip.readNBytes(bytes, 0, size);
                // Reading on to the end tests the checksum.
                found += gzip.read() < 0 ? 0 : 1;
            }
        } else {
            found = decompressors
                    .computeIfAbsent(codec, this::decompressor)
                    .decompress(page, from, packed, bytes, 0, size);
        }
        if (found != size) {
            throw new IOException("a page's size");
        }
        return bytes;
    }

    private Decompressor decompressor(CompressionCodec codec) {
        return switch (codec) {
            case SNAPPY -> new SnappyDecompressor();
            case ZSTD -> new ZstdDecompressor();
            case LZ4_RAW -> new Lz4Decompressor();
            default ->
                throw new InputException(
                        path.toString(),
                        0,
                        "is compressed with " + codec
                                + ", which is not supported; write it with Snappy, gzip or Zstandard");
        };
    }
}
