package dev.flagfall.config.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file say about its format and encoding. */
final class Signature {
    private record Format(Pattern start, String name) {
        Format(String start, String name) {
            this(Pattern.compile(start, Pattern.DOTALL), name);
        }
    }

    private static final Format OSM_PBF = new Format(".{4}\\x0A\\x09OSMHeader", "an OpenStreetMap PBF file");
    private static final List<Format> FORMATS = List.of(
            new Format("PK\\x03\\x04.*(\\[Content_Types]|xl/|_rels/)", "an Excel workbook (xlsx)"),
            new Format("PK[\\x03\\x05]", "a zip archive"),
            new Format("\\xD0\\xCF\\x11\\xE0", "an Excel workbook (xls)"),
            new Format("PAR1\\x15", "a Parquet file"),
            OSM_PBF,
            new Format("\\x00\\x00\\x27\\x0A", "a shapefile"),
            new Format("SQLite format", "an SQLite database or GeoPackage"),
            new Format("%PDF-", "a PDF document"),
            new Format("BZh\\d1AY", "a bzip2 archive"),
            new Format("\\xFD7zXZ", "an xz archive"),
            new Format("7z\\xBC\\xAF", "a 7z archive"),
            new Format("\\x28\\xB5\\x2F\\xFD", "a Zstandard archive"),
            new Format(".{257}ustar[\\x00 ]", "a tar archive"),
            new Format("\\x1F\\x8B", "a file that was gzipped twice"));

    private Signature() {}

    static boolean isOsmPbf(Path path) {
        return OSM_PBF.start().matcher(TextFile.start(path)).lookingAt();
    }

    static boolean isParquet(Path path) {
        return TextFile.start(path).matches("(?s)PAR[1E][^ -~\\t\\r\\n].*");
    }

    /** The shapes or their index, or by its name, a file that goes with them. */
    static boolean isPartOfShapefile(Path path) {
        return TextFile.start(path).startsWith("\0\0'\n") || path.toString().matches("(?i).*\\.(dbf|prj|cpg)");
    }

    static boolean isGzip(byte[] head) {
        return latin(head).startsWith("\037\213");
    }

    static Charset charset(byte[] head) {
        String start = latin(head);
        if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
            // This decoder reads the byte order from the mark, and removes the mark.
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\377\376") || mostlyZero(head, 1)) {
            return UTF_16LE;
        }
        return start.startsWith("\376\377") || mostlyZero(head, 0) ? UTF_16BE : UTF_8;
    }

    /** A name such as "a zip archive", or null for text. {@code text} is {@code head}, decoded. */
    static @Nullable String binaryKind(byte[] head, String text) {
        String start = latin(head);
        for (Format format : FORMATS) {
            if (format.start().matcher(start).lookingAt()) {
                return format.name();
            }
        }
        long controls =
                text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        // A few control characters are dirt in a text file; random bytes have one in eleven.
        return controls > 2 && controls * 25 > text.length() ? "a binary file" : null;
    }

    /** In UTF-16, every other byte of Latin text is zero. */
    private static boolean mostlyZero(byte[] head, int parity) {
        int zeros = 0;
        for (int i = parity; i < head.length; i += 2) {
            zeros += head[i] == 0 ? 1 : 0;
        }
        return zeros * 4 > head.length;
    }

    private static String latin(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }
}
