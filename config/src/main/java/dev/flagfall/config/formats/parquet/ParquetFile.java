package dev.flagfall.config.formats.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.flagfall.config.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;

/** A cursor over the rows of a Parquet file. Only the columns that are asked for are read. */
public final class ParquetFile implements AutoCloseable {
    private static final int LARGEST_FOOTER = 64 << 20;
    private static final int MOST_COLUMNS = 2000;
    private static final int DEEPEST_NESTING = 100;
    private static final long MOST_ROWS = 1_000_000_000;

    /** Real trips take over ten bytes each. A run of one value takes almost none, however long it is. */
    private static final long MOST_ROWS_PER_BYTE = 10;

    private static final long ALWAYS_ALLOWED_ROWS = 1_000_000;

    private final Path path;
    private final RandomAccessFile file;
    private final List<Column> columns = new ArrayList<>();
    private final Iterator<RowGroup> groups;
    private final Unpacker unpacker;
    private RowGroup group = new RowGroup();
    private long row;
    private int leaves;

    private ParquetFile(Path path, RandomAccessFile file) throws IOException {
        this.path = path;
        this.file = file;
        unpacker = new Unpacker(path, file.length());
        FileMetaData footer = footer();
        double rows = footer.getRow_groups().stream()
                .mapToDouble(each -> (double) Math.max(0, each.getNum_rows()))
                .sum();
        if (rows > Math.min(MOST_ROWS, Math.max(ALWAYS_ALLOWED_ROWS, MOST_ROWS_PER_BYTE * file.length()))) {
            throw refusal("claims more rows than the limit: 1 billion, and 10 for each byte of the file");
        }
        Iterator<SchemaElement> schema = footer.getSchema().iterator();
        addChildren(schema.next(), schema, "", 0, 0, false);
        if (columns.isEmpty()) {
            throw refusal("has no columns but lists and maps");
        }
        groups = footer.getRow_groups().iterator();
    }

    /** Throws an {@link InputException}, as every method does where the file is damaged. */
    public static ParquetFile open(Path path) {
        try {
            RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
            try {
                return new ParquetFile(path, file);
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(path, e);
        }
    }

    private FileMetaData footer() throws IOException {
        byte[] magic = new byte[4];
        file.seek(Math.max(0, file.length() - 8));
        int size = Integer.reverseBytes(file.readInt());
        file.readFully(magic);
        String end = new String(magic, ISO_8859_1);
        if (!end.equals("PAR1")) {
            throw refusal(
                    end.equals("PARE")
                            ? "is an encrypted Parquet file, which is not supported"
                            : "is a Parquet file that is cut off; download it again");
        }
        if (size < 0 || size > Math.min(LARGEST_FOOTER, file.length() - 12)) {
            throw new IOException("the footer's size");
        }
        byte[] footer = new byte[size];
        file.seek(file.length() - 8 - size);
        file.readFully(footer);
        return Util.readFileMetaData(new ByteArrayInputStream(footer), 2 * size + 1024);
    }

    /** The schema is a tree in preorder. Fields of a structure get dotted names, and lists and maps are left out. */
    private void addChildren(
            SchemaElement parent,
            Iterator<SchemaElement> schema,
            String prefix,
            int depth,
            int optionals,
            boolean inList) {
        for (int i = 0; i < parent.getNum_children(); i++) {
            if (depth > DEEPEST_NESTING || leaves >= MOST_COLUMNS) {
                throw refusal("has more than the limit of 2,000 columns or 100 levels of nesting");
            }
            SchemaElement child = schema.next();
            int level = optionals + (child.getRepetition_type() == FieldRepetitionType.OPTIONAL ? 1 : 0);
            boolean repeats = inList || child.getRepetition_type() == FieldRepetitionType.REPEATED;
            if (child.getNum_children() > 0 || !child.isSetType()) {
                addChildren(child, schema, prefix + child.getName() + ".", depth + 1, level, repeats);
                continue;
            }
            if (!repeats) {
                columns.add(new Column(prefix + child.getName(), child, leaves, level));
            }
            leaves++;
        }
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    /** False at the end. */
    public boolean next() {
        row++;
        while (row >= group.getNum_rows()) {
            if (!groups.hasNext()) {
                return false;
            }
            group = groups.next();
            row = 0;
            columns.forEach(Column::release);
        }
        return true;
    }

    /** That column, moved to the current row. */
    public Column cell(int index) {
        Column column = columns.get(index);
        try {
            if (!column.isOpen()) {
                column.open(
                        new Pages(file, group.getColumns().get(column.leaf()).getMeta_data(), unpacker));
            }
            column.moveTo(row);
            return column;
        } catch (RuntimeException | OutOfMemoryError e) {
            // The decoders allocate whatever a damaged count asks for.
            throw damaged(path, e);
        }
    }

    private InputException refusal(String message) {
        return new InputException(path.toString(), 0, message);
    }

    private static InputException damaged(Path path, Throwable cause) {
        return cause instanceof InputException known
                ? known
                : new InputException(path.toString(), 0, "is a damaged Parquet file; download or write it again");
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
