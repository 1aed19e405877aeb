package dev.flagfall.api.live;

import dev.flagfall.api.report.ResultKind;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.api.study.StudyJob;
import dev.flagfall.api.study.StudySetup;
import dev.flagfall.config.InputException;
import dev.flagfall.config.study.StudySettings;
import dev.flagfall.optimizer.replication.Replicator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The studies of one server, each in a numbered folder. Safe to share between threads. */
public final class Studies implements AutoCloseable {
    static final int MAX_STUDIES = 32;

    private static final String ID = "[1-9]\\d{0,14}";

    private final NavigableMap<Long, LiveStudy> studies = new ConcurrentSkipListMap<>();
    private final Semaphore cores = new Semaphore(1, true);
    private final Capacity capacity;
    private final Replicator replicator;
    private final boolean temporary;
    private @Nullable Path root;
    private long lastId;

    /** Goes on with the studies in that folder. Without one, they last only as long as the server. */
    Studies(@Nullable Path root, Capacity capacity, Replicator replicator) {
        this.replicator = replicator;
        this.root = root;
        this.capacity = capacity;
        temporary = root == null;
        String[] names = root == null ? null : root.toFile().list();
        Stream.ofNullable(names)
                .flatMap(Stream::of)
                .filter(name -> name.matches(ID))
                .map(Long::valueOf)
                .sorted()
                .forEach(id -> {
                    lastId = id;
                    // Without a journal, it was never acknowledged, or was being deleted.
                    if (Files.exists(ResultKind.STUDY.journalIn(folderOf(id)))) {
                        open(id);
                    }
                });
    }

    /** Throws an {@link InputException} for a bad or oversized study, and a {@link Refusal} if there is no room. */
    public synchronized LiveStudy start(StudySettings settings) {
        if (studies.size() >= MAX_STUDIES) {
            throw new Refusal(
                    Refusal.Reason.NO_ROOM, "The limit of " + MAX_STUDIES + " studies is reached. Delete one.");
        }
        Capacity.Claim claim = capacity.readmit();
        try {
            StudySetup setup = setUp(settings, claim);
            claim.resize(Footprint.bytesToRun(setup.setup()));
            new StudyJob(setup, folderOf(++lastId), List.of()).close();
        } finally {
            claim.release();
        }
        return open(lastId);
    }

    static StudySetup setUp(StudySettings settings, Capacity.Claim claim) {
        return StudySetup.of(
                settings, Setup.of(settings.scenario(), scenario -> claim.resize(Footprint.bytesToRead(scenario))));
    }

    private LiveStudy open(long id) {
        LiveStudy study = new LiveStudy(id, folderOf(id), capacity, replicator, cores);
        study.open();
        studies.put(id, study);
        return study;
    }

    private Path folderOf(long id) {
        try {
            root = root == null ? Files.createTempDirectory("flagfall-studies") : root;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a temporary folder, so it needs --data: " + e, e);
        }
        return root.resolve(Long.toString(id));
    }

    /** In the order in which they began. */
    public List<LiveStudy> all() {
        return List.copyOf(studies.values());
    }

    public LiveStudy get(String id) {
        LiveStudy study = id.matches(ID) ? studies.get(Long.valueOf(id)) : null;
        if (study == null) {
            throw new Refusal(Refusal.Reason.NO_SUCH_RUN, "There is no such study. GET /api/studies lists them.");
        }
        return study;
    }

    /** Stops a study, and removes its folder. */
    public void delete(LiveStudy study) {
        study.stop();
        if (studies.values().remove(study)) {
            remove(study.dir());
        }
    }

    private static void remove(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            Files.deleteIfExists(ResultKind.STUDY.journalIn(folder));
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot remove " + folder + ": " + e, e);
        }
    }

    @Override
    public synchronized void close() {
        // The newest first, or each would begin as the one before it stops.
        studies.descendingMap().values().forEach(LiveStudy::stop);
        if (temporary && root != null) {
            remove(root);
        }
    }
}
