package dev.flagfall.config.formats.parquet;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/** The pages of one column in one row group, read from the file as they are needed. */
final class Pages implements PageReader {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Stored(PageHeader header, byte[] bytes, long end) {}

    private final RandomAccessFile file;
    private final ColumnMetaData chunk;
    private final Unpacker unpacker;
    private long position;

    Pages(RandomAccessFile file, ColumnMetaData chunk, Unpacker unpacker) {
        this.file = file;
        this.chunk = chunk;
        this.unpacker = unpacker;
        // Some writers give 0 for a dictionary that is absent, and some let the data's offset point at it.
        long dictionary = chunk.getDictionary_page_offset();
        position =
                dictionary > 0 && dictionary < chunk.getData_page_offset() ? dictionary : chunk.getData_page_offset();
    }

    @Override
    public long getTotalValueCount() {
        return chunk.getNum_values();
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        try {
            Stored page = peek();
            if (page.header().getType() != PageType.DICTIONARY_PAGE) {
                return null;
            }
            position = page.end();
            DictionaryPageHeader header = page.header().getDictionary_page_header();
            if (header.getNum_values() > page.header().getUncompressed_page_size()) {
                throw new IOException("a dictionary's size");
            }
            return new DictionaryPage(
                    unpack(page, chunk.getCodec(), 0), header.getNum_values(), encoding(header.getEncoding()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public DataPage readPage() {
        try {
            while (true) {
                Stored page = peek();
                position = page.end();
                if (page.header().getType() == PageType.DATA_PAGE) {
                    return version1(page);
                } else if (page.header().getType() == PageType.DATA_PAGE_V2) {
                    return version2(page);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DataPage version1(Stored page) throws IOException {
        DataPageHeader header = page.header().getData_page_header();
        return new DataPageV1(
                unpack(page, chunk.getCodec(), 0),
                header.getNum_values(),
                page.header().getUncompressed_page_size(),
                null,
                encoding(header.getRepetition_level_encoding()),
                encoding(header.getDefinition_level_encoding()),
                encoding(header.getEncoding()));
    }

    /** Its levels come first, and are never compressed. */
    private DataPage version2(Stored page) throws IOException {
        DataPageHeaderV2 header = page.header().getData_page_header_v2();
        int repetitions = header.getRepetition_levels_byte_length();
        int definitions = header.getDefinition_levels_byte_length();
        CompressionCodec codec = header.isIs_compressed() ? chunk.getCodec() : CompressionCodec.UNCOMPRESSED;
        return DataPageV2.uncompressed(
                header.getNum_rows(),
                header.getNum_nulls(),
                header.getNum_values(),
                BytesInput.from(page.bytes(), 0, repetitions),
                BytesInput.from(page.bytes(), repetitions, definitions),
                encoding(header.getEncoding()),
                unpack(page, codec, repetitions + definitions),
                null);
    }

    private BytesInput unpack(Stored page, CompressionCodec codec, int from) throws IOException {
        return BytesInput.from(
                unpacker.unpack(codec, page.bytes(), from, page.header().getUncompressed_page_size() - from));
    }

    private Stored peek() throws IOException {
        file.seek(position);
        // Closing the stream would close the file. It has no buffer, so it stops where the header ends.
        PageHeader header = Util.readPageHeader(Channels.newInputStream(file.getChannel()));
        long start = file.getFilePointer();
        int size = header.getCompressed_page_size();
        if (size < 0 || size > Math.min(Unpacker.LARGEST_PAGE, file.length() - start)) {
            throw new IOException("a page's size");
        }
        byte[] bytes = new byte[size];
        file.readFully(bytes);
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        if (header.isSetCrc() && header.getCrc() != (int) checksum.getValue()) {
            throw new IOException("a page's checksum");
        }
        return new Stored(header, bytes, start + size);
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
        return Encoding.valueOf(stored.name());
    }
}
