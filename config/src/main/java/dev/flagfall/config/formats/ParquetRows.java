package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.parquet.Column;
import dev.flagfall.config.formats.parquet.ParquetFile;
import java.io.IOException;
import java.nio.file.Path;

/** The rows of a Parquet file. They have the line numbers of a copy as CSV, whose header is line 1. */
final class ParquetRows implements Rows {
    private final Path path;
    private final ParquetFile file;
    private final Header header;
    private int line = 1;

    ParquetRows(Path path) {
        if (Archive.isPacked(path)) {
            throw new InputException(path.toString(), 0, "is a Parquet file inside gzip or zip; unpack it first");
        }
        this.path = path;
        file = ParquetFile.open(path);
        header = new Header(0, file.names());
    }

    Header header() {
        return header;
    }

    @Override
    public boolean next() {
        line++;
        return file.next();
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int width() {
        return header.width();
    }

    @Override
    public String text(int column) {
        return file.cell(column).text();
    }

    @Override
    public String written() {
        return "";
    }

    @Override
    public double plain(int column, char decimalMark) {
        return file.cell(column).number();
    }

    @Override
    public long second(int column) {
        long second = file.cell(column).second();
        return second == Column.NO_TIME ? Table.NO_TIME : second;
    }

    @Override
    public boolean isUtc(int column) {
        return file.cell(column).isUtc();
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }
}
