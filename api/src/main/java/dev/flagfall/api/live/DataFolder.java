package dev.flagfall.api.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.optimizer.journal.FolderLock;
import dev.flagfall.optimizer.journal.JournalFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The directory of {@code --data}: the user's files, and a subfolder of journals that one server at a time may use. */
final class DataFolder implements AutoCloseable {
    private static final Pattern JOURNAL = Pattern.compile("([1-9]\\d{0,14})\\.journal");

    private final Path journals;
    private final Reach reach;

    /** It also holds the last id given, so that a deleted run's is not given again. */
    private final FolderLock lock;

    private DataFolder(Path journals, Reach reach, FolderLock lock) {
        this.journals = journals;
        this.reach = reach;
        this.lock = lock;
    }

    static DataFolder open(Path root) {
        try {
            Path journals = Files.createDirectories(
                    Files.createDirectories(root).toRealPath().resolve("journals"));
            JournalFile.forceFolderOf(journals);
            // Merely reading the lock file, as a scenario could, would release the lock.
            Reach reach = Reach.under(root, journals, "is not among the files of the data directory");
            FolderLock lock = FolderLock.take(journals, "lock")
                    .orElseThrow(() -> new InputException("--data", 0, root + " is in use by another flagfall serve"));
            return new DataFolder(journals, reach, lock);
        } catch (IOException e) {
            throw new InputException("--data", 0, root + " is not a directory that can be written");
        }
    }

    Path root() {
        return Objects.requireNonNull(journals.getParent());
    }

    Path studies() {
        return journals.resolve("studies");
    }

    Reach reach() {
        return reach;
    }

    /** Of the runs that have a journal, in order. */
    List<Long> ids() {
        try (Stream<Path> files = Files.list(journals)) {
            return files.map(file -> JOURNAL.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> Long.valueOf(name.group(1)))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    long lastId() {
        ByteBuffer bytes = ByteBuffer.allocate(15);
        try {
            lock.channel().read(bytes, 0);
        } catch (IOException e) {
            throw failure(e);
        }
        String noted = new String(bytes.array(), UTF_8).trim();
        return ids().stream().reduce(noted.matches("\\d+") ? Long.parseLong(noted) : 0, Math::max);
    }

    Journal read(long id) {
        return Journal.read(journal(id));
    }

    Journal create(long id, Charter charter, Mark first) {
        try {
            lock.channel().write(ByteBuffer.wrap((id + "\n").getBytes(UTF_8)), 0);
            return Journal.create(journal(id), charter, first);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void delete(long id) {
        try {
            Files.deleteIfExists(journal(id));
            JournalFile.forceFolderOf(journal(id));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private Path journal(long id) {
        return journals.resolve(id + ".journal");
    }

    private UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException("cannot use " + journals + ": " + cause, cause);
    }

    @Override
    public void close() {
        lock.close();
    }
}
