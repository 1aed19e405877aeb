package dev.flagfall.api.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.flagfall.config.Digests;
import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.Archive;
import dev.flagfall.config.scenario.Scenario;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The files that a scenario reads, and fingerprints that tell whether they have changed. */
public final class InputFiles {
    private static final Pattern SHAPEFILE = Pattern.compile("(?i)(.*)\\.(shp|dbf|shx|prj|cpg)(\\.gz)?");

    private InputFiles() {}

    /** By key. */
    public static Map<String, Path> of(Scenario scenario) {
        return scenario.files();
    }

    /** The files on disk that are read for a path: those of a folder, the archive that holds it, or a shapefile's set. */
    static List<Path> parts(Path path) {
        Path file = Archive.onDisk(path);
        if (Files.isDirectory(file)) {
            return Archive.files(file);
        }
        Matcher shapefile = SHAPEFILE.matcher(String.valueOf(file.getFileName()));
        if (!shapefile.matches()) {
            return List.of(file);
        }
        return Archive.files(file.toAbsolutePath().resolveSibling("")).stream()
                .filter(other -> {
                    Matcher part = SHAPEFILE.matcher(String.valueOf(other.getFileName()));
                    return part.matches() && part.group(1).equals(shapefile.group(1));
                })
                .toList();
    }

    /** Of one file, its SHA-256. Of several, that of their names and digests. */
    public static String digest(Path path) {
        List<Path> parts = parts(path);
        return parts.size() == 1
                ? digestOfFile(parts.get(0))
                : digestOfText(parts.stream()
                        .map(part -> part.getFileName() + " " + digestOfFile(part) + "\n")
                        .collect(Collectors.joining()));
    }

    static String digestOfFile(Path file) {
        try (var in = new DigestInputStream(Files.newInputStream(file), Digests.sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw new InputException(file.toString(), 0, "is missing or cannot be read");
        }
    }

    public static String digestOfText(String text) {
        return HexFormat.of().formatHex(Digests.sha256().digest(text.getBytes(UTF_8)));
    }
}
