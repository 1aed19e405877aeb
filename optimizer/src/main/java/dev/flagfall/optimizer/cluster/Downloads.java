package dev.flagfall.optimizer.cluster;

import dev.flagfall.config.Digests;
import dev.flagfall.optimizer.replication.Recipe;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A worker's copies of the coordinator's files. Each is fetched once, and checked against its digest. */
public final class Downloads implements AutoCloseable {
    private final Path root;
    private final Map<String, Path> byDigest = new HashMap<>();
    private final Map<Map<String, Recipe.Part>, Path> folders = new ConcurrentHashMap<>();

    interface Source {
        /** Some bytes from there on, or none if they cannot be had. */
        byte[] read(String sha256, long offset);
    }

    /** In a private, temporary folder. */
    public Downloads() {
        try {
            root = Files.createTempDirectory("flagfall-worker").toRealPath();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a temporary folder: " + e.getMessage(), e);
        }
    }

    /** A folder that holds those files, under those names. */
    Path folderOf(Map<String, Recipe.Part> files, Source source, Consumer<String> news) {
        Path known = folders.get(files);
        return known == null ? fill(files, source, news) : known;
    }

    private synchronized Path fill(Map<String, Recipe.Part> files, Source source, Consumer<String> news) {
        return folders.computeIfAbsent(files, unused -> {
            try {
                // All are fetched first, so that a broken transfer leaves no half-filled folder.
                for (Recipe.Part part : files.values()) {
                    held(part, source, news);
                }
                Path folder = Files.createDirectories(root.resolve(Integer.toString(folders.size())));
                for (Map.Entry<String, Recipe.Part> file : files.entrySet()) {
                    Path copy = folder.resolve(file.getKey()).normalize();
                    if (!copy.startsWith(folder)) {
                        throw new IOException(file.getKey() + " is outside its folder");
                    }
                    Files.createDirectories(copy.getParent());
                    Files.deleteIfExists(copy);
                    Files.createLink(copy, held(file.getValue(), source, news));
                }
                return folder;
            } catch (IOException e) {
                throw new UncheckedIOException("cannot copy the input: " + e.getMessage(), e);
            }
        });
    }

    private Path held(Recipe.Part part, Source source, Consumer<String> news) throws IOException {
        Path file = byDigest.get(part.sha256());
        if (file == null) {
            file = root.resolve("file-" + byDigest.size());
            fetch(part, source, file);
            byDigest.put(part.sha256(), file);
            news.accept(String.format(Locale.ROOT, "Received %s, of %,d bytes.", part.source(), part.bytes()));
        }
        return file;
    }

    private static void fetch(Recipe.Part part, Source source, Path file) throws IOException {
        MessageDigest digest = Digests.sha256();
        try (OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
            for (long offset = 0; offset < part.bytes(); ) {
                byte[] chunk = source.read(part.sha256(), offset);
                if (chunk.length == 0) {
                    break;
                }
                out.write(chunk);
                offset += chunk.length;
            }
        }
        if (!HexFormat.of().formatHex(digest.digest()).equals(part.sha256())) {
            throw new IOException(part.source() + " has changed or gone since the coordinator read it");
        }
    }

    @Override
    public void close() {
        try (Stream<Path> all = Files.walk(root)) {
            all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException e) {
            // What is left is in the system's temporary folder.
        }
    }
}
