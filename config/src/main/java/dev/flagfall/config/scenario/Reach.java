package dev.flagfall.config.scenario;

import dev.flagfall.config.formats.Archive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The files that a scenario may name. One refusal serves for all others, so it tells nothing of what exists. */
public final class Reach {
    public static final Reach ANYWHERE = new Reach(Path.of(""), file -> true, "");

    private final Path folder;
    private final Predicate<Path> allowed;
    private final String refusal;

    private Reach(Path folder, Predicate<Path> allowed, String refusal) {
        this.folder = folder;
        this.allowed = allowed;
        this.refusal = refusal;
    }

    public static Reach nowhere(String refusal) {
        return new Reach(Path.of(""), file -> false, refusal);
    }

    /** The files under a folder, both as written and once symbolic links are followed, but for any one subfolder. */
    public static Reach under(Path folder, @Nullable Path except, String refusal) throws IOException {
        Path written = folder.toAbsolutePath().normalize();
        Path root = folder.toRealPath();
        Path closed = except == null ? null : except.toRealPath();
        Predicate<Path> allowed = file -> (file.startsWith(root) || file.startsWith(written))
                && leadsInto(root, closed, file)
                && Archive.readFor(file).stream().allMatch(part -> leadsInto(root, closed, part));
        return new Reach(root, allowed, refusal);
    }

    /** A missing file is judged by the nearest folder that exists. A pipe or a device could hold its reader for ever. */
    private static boolean leadsInto(Path root, @Nullable Path closed, Path file) {
        Path existing = file;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        try {
            Path real = existing.toRealPath();
            return real.startsWith(root)
                    && (closed == null || !real.startsWith(closed))
                    && (Files.isRegularFile(real) || Files.isDirectory(real));
        } catch (IOException e) {
            return false;
        }
    }

    /** Where relative paths start. */
    Path folder() {
        return folder;
    }

    /** @param file normalized, as it would be opened */
    boolean allows(Path file) {
        return allowed.test(file);
    }

    String refusal() {
        return refusal;
    }
}
