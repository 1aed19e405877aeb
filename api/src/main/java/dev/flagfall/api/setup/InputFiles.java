package dev.flagfall.api.setup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Scenario;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;

/** The files that a scenario reads, and fingerprints that tell whether they have changed. */
public final class InputFiles {
    private InputFiles() {}

    /** By key. */
    public static Map<String, Path> of(Scenario scenario) {
        return scenario.files();
    }

    public static String digest(Path file) {
        try (var in = new DigestInputStream(Files.newInputStream(file), sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw new InputException(file.toString(), 0, "is missing or cannot be read");
        }
    }

    public static String digestOfText(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(UTF_8)));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
