package dev.flagfall.api.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table that is written row by row, as CSV or as JSON. */
final class Rows implements Closeable {
    /** What a spreadsheet would take for a formula. A negative whole number is a common node id, and harmless. */
    private static final Pattern FORMULA = Pattern.compile("(?!-\\d+$)\\s*[=+\\-@].*", Pattern.DOTALL);

    private final JsonGenerator generator;
    private final List<String> columns;
    private final boolean csv;

    private Rows(JsonGenerator generator, List<String> columns, boolean csv) {
        this.generator = generator;
        this.columns = columns;
        this.csv = csv;
    }

    static Rows csv(Writer to, List<String> columns) throws IOException {
        JsonGenerator generator = new CsvFactory().createGenerator(to);
        generator.setSchema(CsvSchema.builder()
                .addColumns(columns, CsvSchema.ColumnType.STRING)
                .setUseHeader(true)
                .build());
        return new Rows(generator, columns, true);
    }

    /** An object with the format's version, and the rows under that name, one to a line. */
    static Rows json(Writer to, String name, List<String> columns) throws IOException {
        JsonGenerator generator = new JsonFactory().createGenerator(to).setPrettyPrinter(new MinimalPrettyPrinter() {
            @Override
            public void writeArrayValueSeparator(JsonGenerator output) throws IOException {
                output.writeRaw(",\n");
            }
        });
        generator.writeStartObject();
        generator.writeNumberField("formatVersion", Json.FORMAT_VERSION);
        generator.writeArrayFieldStart(name);
        return new Rows(generator, columns, false);
    }

    /** @param cells text, numbers or null, in the order of the columns */
    void add(List<? extends @Nullable Object> cells) {
        try {
            generator.writeStartObject();
            for (int i = 0; i < columns.size(); i++) {
                Object cell = cells.get(i);
                generator.writeFieldName(columns.get(i));
                generator.writeObject(
                        csv
                                        && cell instanceof String text
                                        && FORMULA.matcher(text).matches()
                                ? "'" + text
                                : cell);
            }
            generator.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The generator ends the open array and object. */
    @Override
    public void close() throws IOException {
        generator.close();
    }
}
