package dev.flagfall.config.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.flagfall.config.InputException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Folders and zip archives, as lists of files. A file in an archive has a path that leads into it, such as {@code
 * feed.zip/stops.txt}, which every reader opens like any other. Nothing is ever unpacked to disk.
 */
public final class Archive {
    private static final int MOST_FILES = 10_000;

    /** Hidden files, what macOS adds to an archive, and names that are no plain relative path. */
    private static final Pattern IGNORED = Pattern.compile("(^|/)(\\.|__MACOSX/)|^/|/$|//|\\p{Cntrl}");

    private Archive() {}

    /** Whether it is a folder or a zip archive, other than a workbook. */
    public static boolean holdsFiles(Path path) {
        return Files.isDirectory(path) || isZip(path);
    }

    /** The files directly in a folder or anywhere in a zip archive, by name. For any other path, that path alone. */
    public static List<Path> files(Path path) {
        try {
            if (Files.isDirectory(path)) {
                try (Stream<Path> files = Files.list(path)) {
                    return listed(
                            path, files.filter(Files::isRegularFile).map(file -> String.valueOf(file.getFileName())));
                }
            }
            if (!isZip(path)) {
                return List.of(path);
            }
            try (ZipFile zip = zip(path)) {
                return listed(path, zip.stream().map(Archive::name));
            }
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    /** The first of {@link #files} whose name, in any letter case and without a last {@code .gz}, matches. */
    public static Optional<Path> find(Path folderOrZip, String regex) {
        Pattern name = Pattern.compile("(" + regex + ")(\\.gz)?", Pattern.CASE_INSENSITIVE);
        return files(folderOrZip).stream()
                .filter(file -> name.matcher(String.valueOf(file.getFileName())).matches())
                .findFirst();
    }

    /** The part of a shapefile with that ending, in either letter case, beside any other part. */
    public static Optional<Path> beside(Path file, String type) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(shp|dbf|shx|prj|cpg)(\\.gz)?$", "");
        Path archive = onDisk(file);
        List<Path> inside = archive.equals(file) ? List.of() : files(archive);
        return Stream.of(type, type.toUpperCase(Locale.ROOT), type + ".gz")
                .map(ending -> file.resolveSibling(stem + "." + ending))
                .filter(other -> inside.contains(other) || Files.isRegularFile(other))
                .findFirst();
    }

    /** All that may be read for a path: the files of a folder, the parts of a shapefile, or the file on disk. */
    public static List<Path> readFor(Path path) {
        if (Files.isDirectory(path)) {
            return files(path);
        }
        Path disk = onDisk(path);
        Stream<Path> parts = Stream.of("shp", "dbf", "prj").flatMap(type -> beside(path, type).stream());
        return disk.equals(path)
                ? Stream.concat(Stream.of(path), parts).distinct().toList()
                : List.of(disk);
    }

    /** Whether one of {@link #files} holds no more than a byte-order mark and line ends. */
    public static boolean isBlank(Path file) {
        try (InputStream bytes = open(file)) {
            return new String(bytes.readNBytes(64), ISO_8859_1).matches("[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]{0,63}");
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    /** The zip archive that a path leads into, or else the path itself. */
    public static Path onDisk(Path path) {
        Path found = path;
        while (found != null && !Files.exists(found)) {
            found = found.getParent();
        }
        return found != null && isZip(found) ? found : path;
    }

    /** Whether the file's content is compressed, or lies in an archive. */
    static boolean isPacked(Path path) {
        try (InputStream stored = open(path)) {
            return !(stored instanceof FileInputStream) || Signature.isGzip(stored.readNBytes(2));
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    /** The stored bytes of a file, of a file in an archive, or of the only file in an archive. */
    static InputStream open(Path path) throws IOException {
        Path disk = onDisk(path);
        if (!Files.exists(disk)) {
            throw new InputException(path.toString(), 0, "no such file");
        }
        if (!disk.equals(path)) {
            return openEntry(disk, path);
        }
        List<Path> inside = isZip(path) ? files(path) : List.of();
        // Unlike the stream of Files, this one also works on a pipe.
        return inside.size() == 1 ? openEntry(path, inside.get(0)) : new FileInputStream(path.toFile());
    }

    private static InputStream openEntry(Path archive, Path path) throws IOException {
        ZipFile zip = zip(archive);
        try {
            ZipEntry entry = zip.stream()
                    .filter(each -> !IGNORED.matcher(name(each)).find()
                            && archive.resolve(name(each)).equals(path))
                    .findFirst()
                    .orElseThrow(() -> new InputException(path.toString(), 0, "no such file"));
            long packed = Math.min(entry.getCompressedSize(), Files.size(archive));
            GzipStream.checkRatio(path, packed, entry.getSize());
            return new Unpacked(zip, entry);
        } catch (IOException | InputException e) {
            zip.close();
            throw e;
        }
    }

    private static List<Path> listed(Path path, Stream<String> names) {
        List<Path> files = names.filter(name -> !IGNORED.matcher(name).find())
                .limit(MOST_FILES + 1)
                .sorted()
                .map(path::resolve)
                .toList();
        if (files.size() > MOST_FILES) {
            throw new InputException(
                    path.toString(), 0, "holds more than the limit of " + Wording.count(MOST_FILES, "file"));
        }
        return files;
    }

    /** In ASCII, which every locale can put in a path. */
    private static String name(ZipEntry entry) {
        return entry.getName().replace('\\', '/').replaceAll("[^\\x00-\\x7F]", "_");
    }

    /** Names that are not marked as UTF-8 are in some code page, and this one can read any. */
    private static ZipFile zip(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile(), ISO_8859_1);
        } catch (ZipException | IllegalArgumentException e) {
            throw new InputException(path.toString(), 0, "is a zip archive that is cut off, damaged or encrypted");
        }
    }

    private static boolean isZip(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream file = Files.newInputStream(path)) {
            String start = new String(file.readNBytes(4096), ISO_8859_1);
            return start.startsWith("PK\003\004") && !start.matches("(?s).*(\\[Content_Types]|xl/work|_rels/).*");
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    /** Holds an entry to its stated size and checksum, which the JDK does not. */
    private static final class Unpacked extends FilterInputStream {
        private final ZipFile zip;
        private final ZipEntry entry;
        private final CRC32 checksum = new CRC32();
        private long size;

        Unpacked(ZipFile zip, ZipEntry entry) throws IOException {
            super(zip.getInputStream(entry));
            this.zip = zip;
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            checksum.update(into, offset, Math.max(0, count));
            size += Math.max(0, count);
            if (size > entry.getSize() || (count < 0 && checksum.getValue() != entry.getCrc())) {
                throw new ZipException("wrong size or checksum");
            }
            return count;
        }

        @Override
        public long skip(long count) throws IOException {
            return Math.max(0, read(new byte[(int) Math.min(Math.max(0, count), 1 << 13)]));
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }
}
