package dev.flagfall.config.formats;

import dev.flagfall.config.InputException;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a file holds, judged by its content and never by its name. */
public enum FileKind {
    NETWORK,
    /** A file that goes with a network, such as its nodes or flows. */
    NETWORK_PART,
    OD_TABLE,
    TRIPS,
    /** Polygons, as GeoJSON or a shapefile. */
    ZONES,
    SCENARIO;

    private static final int HEAD_CHARS = 1 << 16;
    private static final Pattern YAML_KEY = Pattern.compile("[\"']?[\\w.-]+[\"']? *:(\\s|$)|\\{");
    private static final Pattern YAML_LIST = Pattern.compile("[\\w.]+: *\\[ *($|\\d)");
    private static final Pattern COMMENT = Pattern.compile("#|---|%|```");
    private static final Pattern TNTP_METADATA = Pattern.compile("<[A-Za-z ]+ [A-Za-z ]+>");
    private static final Pattern GEOJSON =
            Pattern.compile("\"type\"\\s*:\\s*\"(Feature(Collection)?|(Multi)?Polygon)\"");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\t|]");

    /** Throws an {@link InputException} for a file that is missing, empty or in a format that is not supported. */
    public static FileKind of(Path path) {
        if (Archive.holdsFiles(path)
                && Archive.files(path).stream()
                        .anyMatch(file -> NetworkFormat.is(file, format -> format.kind() == NETWORK))) {
            return NETWORK;
        }
        if (Files.isDirectory(path) || Archive.files(path).size() > 1) {
            return ofSeveral(path);
        }
        // A pipe can be read only once, and only a scenario may be one.
        if (Files.isRegularFile(Archive.onDisk(path))) {
            if (Signature.isParquet(path)) {
                return TRIPS;
            } else if (Signature.isPartOfShapefile(path)) {
                return ZONES;
            }
            Optional<NetworkFormat> format = NetworkFormat.of(path);
            if (format.isPresent()) {
                return format.get().kind();
            }
        }
        String head = head(path).stripLeading();
        if (isPlans(path, head)) {
            return TRIPS;
        } else if (isXml(head)) {
            String root = Wording.quote(Xml.root(path));
            throw new InputException(
                    path.toString(), 0, "is XML with the root element " + root + ", which is not supported");
        }
        if (head.matches("(?s)```\\w*\\s*\\{.*\"(nodes|features)\".*")) {
            throw new InputException(path.toString(), 1, "starts with a Markdown code fence; remove the ``` lines");
        }
        if (isJson(head)) {
            return GEOJSON.matcher(head).find() ? ZONES : SCENARIO;
        }
        List<String> lines = head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !COMMENT.matcher(line).lookingAt())
                .toList();
        // A table's title may read like a YAML key, so one such line decides nothing.
        long yaml = lines.stream()
                .filter(line -> YAML_KEY.matcher(line).lookingAt())
                .count();
        long delimited = lines.stream()
                .filter(line -> !YAML_KEY.matcher(line).lookingAt()
                        && SEPARATOR.matcher(line).find())
                .count();
        boolean array = head.matches("(?s)\\[\\s*[\\[\\]{\"\\d].*");
        boolean hasList =
                lines.stream().anyMatch(line -> YAML_LIST.matcher(line).lookingAt());
        if (array || hasList || (delimited == 0 && (yaml > 0 || lines.size() < 2))) {
            return SCENARIO;
        }
        return (delimited > 0 && yaml == 0) || delimited > 10 * yaml || TripField.appearIn(path) ? TRIPS : SCENARIO;
    }

    private static FileKind ofSeveral(Path folderOrZip) {
        List<Path> files = Archive.files(folderOrZip);
        if (holdsRecords(folderOrZip)) {
            return TRIPS;
        }
        for (Path file : files) {
            if (file.toString().matches("(?i).*\\.(shp|geojson)")) {
                return ZONES;
            }
        }
        throw new InputException(
                folderOrZip.toString(), 0, "is a folder or zip archive with no network, table of trips or zones in it");
    }

    /** Whether any file of a folder or zip archive is a table of trip records. */
    public static boolean holdsRecords(Path folderOrZip) {
        return Archive.files(folderOrZip).stream()
                .anyMatch(file -> TripField.appearIn(file) && !NetworkFormat.is(file, format -> true));
    }

    /** Whether it is a MATSim population. */
    public static boolean isPlans(Path path) {
        return !Signature.isParquet(path) && isPlans(path, head(path).stripLeading());
    }

    private static boolean isPlans(Path path, String head) {
        return isXml(head) && Xml.root(path).matches("population|plans");
    }

    static boolean isXml(String head) {
        return head.startsWith("<") && !TNTP_METADATA.matcher(head).lookingAt();
    }

    static boolean isJson(String head) {
        return head.startsWith("{") || head.startsWith("//") || head.startsWith("/*");
    }

    /** The start of a file's text. */
    public static String head(Path path) {
        try (Reader text = TextFile.open(path)) {
            CharBuffer head = CharBuffer.allocate(HEAD_CHARS);
            int count = 0;
            while (count >= 0 && head.hasRemaining()) {
                count = text.read(head);
            }
            return head.flip().toString();
        } catch (IOException e) {
            throw TextFile.unreadable(path, e);
        }
    }

    /** Readers go over a file more than once, so a pipe will not do. */
    public static void requireRereadable(Path path) {
        if (Files.exists(path) && !Files.isDirectory(path) && !Files.isRegularFile(path)) {
            throw new InputException(path.toString(), 0, "is a pipe or a device; save the data to a file first");
        }
    }

    /** Refuses a file of another kind. */
    public void require(Path path) {
        requireRereadable(path);
        FileKind found = of(path);
        if (found != this) {
            throw new InputException(
                    path.toString(), 0, "looks like " + found.description() + ", not " + description());
        }
    }

    /** Such as "a road network". */
    public String description() {
        return switch (this) {
            case NETWORK -> "a road network";
            case NETWORK_PART -> "a file that goes with a road network";
            case OD_TABLE -> "an origin-destination table";
            case TRIPS -> "trip records";
            case ZONES -> "a file of shapes";
            case SCENARIO -> "a scenario or other text";
        };
    }
}
