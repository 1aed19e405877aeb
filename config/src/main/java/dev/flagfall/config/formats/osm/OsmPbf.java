package dev.flagfall.config.formats.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.TextFile;
import dev.flagfall.config.formats.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Streams the blocks of an OpenStreetMap PBF file, within the sizes that the format allows. */
final class OsmPbf {
    private static final int LARGEST_HEADER = 64 << 10;
    private static final int LARGEST_BLOCK = 32 << 20;

    /** Real blocks shrink about threefold. */
    private static final int LARGEST_RATIO = 100;

    private static final int ALWAYS_ALLOWED_BYTES = 4 << 20;
    private static final Set<String> FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

    private final Path path;
    private final InputStream file;
    private long packed;
    private long unpacked;

    private OsmPbf(Path path, InputStream file) {
        this.path = path;
        this.file = file;
    }

    static void scan(Path path, OsmObjects objects) {
        try (InputStream file = TextFile.bytes(path)) {
            new OsmPbf(path, file).blocks(objects);
        } catch (InvalidProtocolBufferException | DataFormatException | IndexOutOfBoundsException e) {
            // The lists of a damaged block point past one another's ends.
            throw new InputException(path.toString(), 0, "is damaged; download the file again");
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    private void blocks(OsmObjects objects) throws IOException, DataFormatException {
        for (byte[] size = file.readNBytes(Integer.BYTES); size.length > 0; size = file.readNBytes(Integer.BYTES)) {
            int headerSize = ByteBuffer.wrap(whole(size, Integer.BYTES)).getInt();
            Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(take(headerSize, LARGEST_HEADER));
            byte[] blob = take(header.getDatasize(), LARGEST_BLOCK);
            // The format has readers skip blocks of any other type.
            if (header.getType().equals("OSMHeader")) {
                checkFeatures(Osmformat.HeaderBlock.parseFrom(unpack(Fileformat.Blob.parseFrom(blob))));
            } else if (header.getType().equals("OSMData")) {
                new PbfBlock(Osmformat.PrimitiveBlock.parseFrom(unpack(Fileformat.Blob.parseFrom(blob))), objects)
                        .scan();
            }
        }
    }

    private byte[] take(int size, int limit) throws IOException {
        checkSize(size, limit);
        packed += size;
        return whole(file.readNBytes(size), size);
    }

    private byte[] whole(byte[] bytes, int size) {
        if (bytes.length < size) {
            throw mistake("is cut off; download the file again");
        }
        return bytes;
    }

    private void checkSize(int size, int limit) {
        if (size < 0 || size > limit) {
            throw mistake("is damaged, or has a block past the format's limit of " + Wording.count(limit, "byte"));
        }
    }

    private ByteString unpack(Fileformat.Blob blob) throws DataFormatException {
        if (blob.hasRaw()) {
            return blob.getRaw();
        } else if (!blob.hasZlibData()) {
            throw mistake("has a block that is not packed with zlib; \"osmium cat\" rewrites such a file");
        }
        checkSize(blob.getRawSize(), LARGEST_BLOCK);
        unpacked += blob.getRawSize();
        if (unpacked > ALWAYS_ALLOWED_BYTES && unpacked / LARGEST_RATIO > packed) {
            throw mistake("unpacks to more than " + LARGEST_RATIO + " times its size, which is the limit");
        }
        Inflater inflater = new Inflater();
        try {
            // With a byte to spare, the inflater gets as far as the checksum.
            byte[] block = new byte[blob.getRawSize() + 1];
            inflater.setInput(blob.getZlibData().asReadOnlyByteBuffer());
            if (inflater.inflate(block) != blob.getRawSize() || !inflater.finished()) {
                throw new DataFormatException();
            }
            return ByteString.copyFrom(block, 0, blob.getRawSize());
        } finally {
            inflater.end();
        }
    }

    private void checkFeatures(Osmformat.HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (!FEATURES.contains(feature)) {
                throw mistake("needs the feature " + Wording.quote(feature)
                        + ", which is not supported; use a plain extract");
            }
        }
    }

    private InputException mistake(String message) {
        return new InputException(path.toString(), 0, message);
    }
}
