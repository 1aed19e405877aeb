package dev.flagfall.optimizer.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.flagfall.config.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;

/** One key with its self-signed certificate, as PKCS #12. Each machine presents it, and trusts nothing else. */
public final class Certificate {
    /** The format needs one. The secret is the file itself. */
    static final String PASSWORD = "flagfall";

    private static final String ALIAS = "cluster";

    private Certificate() {}

    /** It is valid from yesterday, in case clocks differ, for ten years. */
    public static void create(Path file) {
        if (Files.exists(file)) {
            throw new InputException(file.toString(), 0, "exists already, and is not replaced");
        }
        try {
            // A temporary folder is private to its owner, so the key is never readable by others.
            Path draft = Files.createTempDirectory(file.toAbsolutePath().getParent(), ".certificate")
                    .resolve("key.p12");
            try {
                keytool(draft);
                if (draft.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rw-------"));
                }
                Files.move(draft, file);
            } finally {
                Files.deleteIfExists(draft);
                Files.delete(draft.getParent());
            }
        } catch (NoSuchFileException | AccessDeniedException e) {
            throw new InputException(file.toString(), 0, "is in a folder that is missing or cannot be written");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make " + file + ": " + e.getMessage(), e);
        }
    }

    private static void keytool(Path file) throws IOException {
        String options = "-genkeypair -keyalg EC -groupname secp256r1 -dname CN=flagfall -startdate -1d -validity 3653"
                + " -storetype PKCS12 -alias " + ALIAS + " -storepass " + PASSWORD + " -keystore";
        List<String> command = new ArrayList<>(List.of(options.split(" ", -1)));
        command.add(
                0, Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        command.add(file.toString());
        Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(keytool.getInputStream().readAllBytes(), UTF_8);
        if (keytool.onExit().join().exitValue() != 0) {
            throw new IOException(said.strip());
        }
    }

    /** Throws an {@link InputException} unless it is one, and in date. */
    static void check(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(in, PASSWORD.toCharArray());
            if (!store.isKeyEntry(ALIAS)) {
                throw new GeneralSecurityException("no key");
            }
            ((X509Certificate) store.getCertificate(ALIAS)).checkValidity();
        } catch (IOException | GeneralSecurityException e) {
            throw new InputException(
                    file.toString(), 0, "cannot be read, is out of date, or was not made by flagfall certificate");
        }
    }
}
