package dev.flagfall.api.live;

import dev.flagfall.api.metrics.Metrics;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.optimizer.replication.Replicator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The runs of one server. Safe to share between threads. */
public final class Runs implements AutoCloseable {
    public static final String USUAL_SCENARIO = "hangzhou-live";

    private final NavigableMap<Long, LiveRun> runs = new ConcurrentSkipListMap<>();
    private final Capacity capacity = new Capacity(Runtime.getRuntime().maxMemory());
    private final Metrics metrics;
    private final @Nullable DataFolder folder;
    private final Studies studies;
    private long lastId;

    /** Lists the runs that have a journal in the data directory, and recovers them in the background. */
    public Runs(@Nullable Path data, Metrics metrics, Replicator replicator) {
        this.metrics = metrics;
        folder = data == null ? null : DataFolder.open(data);
        studies = new Studies(folder == null ? null : folder.studies(), capacity, replicator);
        if (folder != null) {
            lastId = folder.lastId();
            recover(folder);
        }
    }

    /** Finished runs come last and one at a time, since they gave their memory to others. */
    private void recover(DataFolder from) {
        List<Runnable> openings = new ArrayList<>();
        List<Runnable> finished = new ArrayList<>();
        for (long id : from.ids()) {
            Capacity.Claim claim = capacity.readmit();
            try {
                Journal journal = from.read(id);
                Charter charter = journal.charter();
                Settings settings = charter.settings(from.root());
                LiveRun run = create(id, charter, settings.bind(), journal.last(), claim);
                runs.put(id, run);
                Supplier<Setup> input = () -> {
                    charter.checkFiles(from.root());
                    return setUp(settings, claim);
                };
                Runnable opening = () -> run.open(input, journal.marks(), journal);
                if (journal.last().status() == Status.FINISHED) {
                    finished.addAll(List.of(opening, run::awaitEnd));
                } else {
                    openings.add(opening);
                }
            } catch (InputException e) {
                Charter unknown = new Charter("Run " + id, "unknown", "", List.of(), List.of());
                LiveRun run = create(id, unknown, Settings.empty().bind(), firstMark(Speed.USUAL, false), claim);
                runs.put(id, run);
                run.fail(e);
            }
        }
        openings.addAll(finished);
        Thread thread = new Thread(() -> openings.forEach(Runnable::run), "recovery");
        thread.setDaemon(true);
        thread.start();
    }

    /** They share the memory and the data directory with the runs. */
    public Studies studies() {
        return studies;
    }

    /** The files that a posted scenario may name. */
    public Reach reach() {
        return folder == null ? Reach.nowhere("cannot be read by a server without --data") : folder.reach();
    }

    /**
     * Throws an {@link InputException} for a bad or oversized scenario, and a {@link Refusal} if there is no room.
     *
     * @param onSetUp hears what was read and derived
     */
    public LiveRun start(
            Settings settings, @Nullable String name, Speed speed, boolean paused, Consumer<Setup> onSetUp) {
        Capacity.Claim claim = capacity.admit();
        try {
            Setup setup = setUp(settings, claim);
            claim.resize(Footprint.of(setup.scenario(), setup.place()).bytes(0, 0));
            onSetUp.accept(setup);
            Charter charter = Charter.of(name == null ? setup.name() : name, setup);
            Mark first = firstMark(speed, paused);
            long id = nextId();
            Journal journal = folder == null
                    ? null
                    : folder.create(id, charter.withInputs(setup.scenario(), folder.root()), first);
            LiveRun run = create(id, charter, setup.scenario(), first, claim);
            run.open(() -> setup, List.of(first), journal);
            runs.put(id, run);
            return run;
        } catch (RuntimeException | OutOfMemoryError e) {
            claim.release();
            throw e;
        }
    }

    private static Setup setUp(Settings settings, Capacity.Claim claim) {
        return Setup.of(settings, scenario -> {
            if (scenario.model() != Scenario.Model.MARKET) {
                throw new InputException(
                        settings.name(),
                        0,
                        "is of the " + scenario.model().word()
                                + " model, and only a market runs live; give it to flagfall run");
            }
            claim.resize(Footprint.bytesToRead(scenario));
        });
    }

    private static Mark firstMark(Speed speed, boolean paused) {
        return new Mark(0, List.of(), paused ? Status.PAUSED : Status.RUNNING, speed, Map.of());
    }

    private synchronized long nextId() {
        return ++lastId;
    }

    private LiveRun create(long id, Charter charter, Scenario scenario, Mark last, Capacity.Claim claim) {
        return new LiveRun(id, new Board(Long.toString(id), charter, scenario, last, metrics), claim);
    }

    /** In the order in which they began. */
    public List<LiveRun> all() {
        return List.copyOf(runs.values());
    }

    public LiveRun get(String id) {
        LiveRun run = id.matches("[1-9]\\d{0,14}") ? runs.get(Long.valueOf(id)) : null;
        if (run == null) {
            throw new Refusal(Refusal.Reason.NO_SUCH_RUN, "There is no such run. GET /api/runs lists them.");
        }
        return run;
    }

    /** Stops a run, and removes its journal and its meters. */
    public void delete(LiveRun run) {
        run.stop();
        if (folder != null) {
            folder.delete(run.id());
        }
        runs.remove(run.id());
    }

    /** Stops the runs, and keeps their journals. */
    @Override
    public void close() {
        runs.values().forEach(LiveRun::stop);
        studies.close();
        if (folder != null) {
            folder.close();
        }
    }
}
