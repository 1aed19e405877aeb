package dev.flagfall.api.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.flagfall.config.Digests;
import dev.flagfall.config.InputException;
import dev.flagfall.config.formats.Archive;
import dev.flagfall.config.formats.network.NetworkFiles;
import dev.flagfall.config.scenario.Scenario;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files that a scenario reads, and fingerprints that tell whether they have changed. */
public final class InputFiles {
    private InputFiles() {}

    /** By key. */
    public static Map<String, Path> of(Scenario scenario) {
        return scenario.files();
    }

    /** All that may be read for a path, such as the nodes beside a table of links. */
    public static List<Path> readFor(Path path) {
        return Stream.concat(Stream.of(path), NetworkFiles.companions(path).stream())
                .flatMap(file -> Archive.readFor(file).stream())
                .distinct()
                .toList();
    }

    /** Of a file, with any that are read with it, or of the files in a folder. */
    public static String digest(Path path) {
        return digest(readFor(path));
    }

    static String digest(List<Path> files) {
        MessageDigest digest = Digests.sha256();
        for (Path file : files) {
            try (var in = new DigestInputStream(Files.newInputStream(file), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw new InputException(file.toString(), 0, "is missing or cannot be read");
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public static String digestOfText(String text) {
        return HexFormat.of().formatHex(Digests.sha256().digest(text.getBytes(UTF_8)));
    }
}
