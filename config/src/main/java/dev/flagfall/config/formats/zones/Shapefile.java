package dev.flagfall.config.formats.zones;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;

/** The polygons of an ESRI shapefile, with the attributes in its dBASE table. The index file is not needed. */
public final class Shapefile {
    private static final int FILE_CODE = 9994;
    private static final int HEADER_BYTES = 100;

    /** Plain, with heights, and with measures. Both follow the points, and are skipped. */
    private static final Set<Integer> POLYGON_TYPES = Set.of(5, 15, 25);

    private static final int FIELD_BYTES = 32;
    private static final int END_OF_FIELDS = 0x0D;

    private record Field(String name, int width) {}

    private Shapefile() {}

    /**
     * Throws an {@link IOException} whose message says what is wrong.
     *
     * @param limit is told how many points the attributes are worth in memory, so that it can throw
     */
    public static List<Feature> read(byte[] shp, byte[] dbf, LongConsumer limit) throws IOException {
        List<List<double[]>> shapes;
        try {
            shapes = shapes(ByteBuffer.wrap(shp));
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new IOException("the .shp file is cut off or damaged", e);
        }
        try {
            return withAttributes(shapes, ByteBuffer.wrap(dbf).order(LITTLE_ENDIAN), limit);
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new IOException("the .dbf file is cut off or damaged", e);
        }
    }

    /** Lengths are big-endian and count pairs of bytes. The shapes themselves are little-endian. */
    private static List<List<double[]>> shapes(ByteBuffer file) throws IOException {
        if (file.getInt(0) != FILE_CODE) {
            throw new IOException("the .shp file is not a shapefile");
        }
        file.limit(2 * file.getInt(24)).position(HEADER_BYTES);
        List<List<double[]>> shapes = new ArrayList<>();
        while (file.hasRemaining()) {
            file.getInt();
            int size = 2 * file.getInt();
            ByteBuffer shape = file.slice(file.position(), size).order(LITTLE_ENDIAN);
            file.position(file.position() + size);
            shapes.add(POLYGON_TYPES.contains(shape.getInt(0)) ? rings(shape) : List.of());
        }
        return shapes;
    }

    /** After the type and a bounding box come two counts, the first point of each ring, and the points. */
    private static List<double[]> rings(ByteBuffer shape) {
        int parts = shape.getInt(36);
        int points = shape.getInt(40);
        if (parts < 0 || points < 0 || 44 + 4L * parts + 16L * points > shape.limit()) {
            throw new BufferUnderflowException();
        }
        List<double[]> rings = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            int first = shape.getInt(44 + 4 * part);
            int end = part + 1 < parts ? shape.getInt(48 + 4 * part) : points;
            if (first < 0 || end < first || end > points) {
                throw new BufferUnderflowException();
            }
            double[] ring = new double[2 * (end - first)];
            shape.position(44 + 4 * parts + 16 * first).asDoubleBuffer().get(ring);
            rings.add(ring);
        }
        return rings;
    }

    private static List<Feature> withAttributes(List<List<double[]>> shapes, ByteBuffer table, LongConsumer limit)
            throws IOException {
        if (table.getInt(4) != shapes.size()) {
            throw new IOException("the .shp file has " + shapes.size() + " shapes, but the .dbf file has "
                    + table.getInt(4) + " rows");
        }
        int firstRow = Short.toUnsignedInt(table.getShort(8));
        int rowBytes = Short.toUnsignedInt(table.getShort(10));
        List<Field> fields = new ArrayList<>();
        for (int at = FIELD_BYTES; at < firstRow && table.get(at) != END_OF_FIELDS; at += FIELD_BYTES) {
            fields.add(new Field(text(table, at, 11), Byte.toUnsignedInt(table.get(at + 16))));
        }
        if (fields.stream().mapToInt(field -> Math.max(1, field.width())).sum() >= rowBytes) {
            throw new BufferUnderflowException();
        }
        limit.accept(2L * shapes.size() * (fields.size() + 1));
        List<Feature> features = new ArrayList<>();
        for (int row = 0; row < shapes.size(); row++) {
            int at = firstRow + row * rowBytes;
            boolean deleted = table.get(at++) == '*';
            Map<String, String> attributes = new LinkedHashMap<>();
            for (Field field : fields) {
                attributes.put(field.name(), text(table, at, field.width()));
                at += field.width();
            }
            if (!deleted) {
                features.add(new Feature(attributes, shapes.get(row)));
            }
        }
        return features;
    }

    /** UTF-8 where it is valid, as in tables of text, and otherwise Windows-1252. */
    private static String text(ByteBuffer table, int at, int width) {
        int length = 0;
        while (length < width && table.get(at + length) != 0) {
            length++;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(table.slice(at, length))
                    .toString()
                    .strip();
        } catch (CharacterCodingException e) {
            return Charset.forName("windows-1252")
                    .decode(table.slice(at, length))
                    .toString()
                    .strip();
        }
    }
}
