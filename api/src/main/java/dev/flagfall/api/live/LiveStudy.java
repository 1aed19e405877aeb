package dev.flagfall.api.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.report.Json;
import dev.flagfall.api.report.ReportPage;
import dev.flagfall.api.report.ResultKind;
import dev.flagfall.api.report.StudyResult;
import dev.flagfall.api.study.ScenarioSubject;
import dev.flagfall.api.study.StoredStudy;
import dev.flagfall.api.study.StudyFolder;
import dev.flagfall.api.study.StudyJob;
import dev.flagfall.api.study.StudySetup;
import dev.flagfall.config.InputException;
import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.evaluation.Subject;
import dev.flagfall.optimizer.replication.ReplicationFailure;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.study.Logbook;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A study on the server. It runs on a thread of its own, from a folder like that of {@code optimize --out}. */
public final class LiveStudy {
    private static final Logger LOG = LoggerFactory.getLogger(LiveStudy.class);
    private static final String PAUSED = "paused";

    private final Path dir;
    private final Capacity capacity;
    private final Replicator replicator;

    /** A study takes every core, so one runs at a time. */
    private final Semaphore cores;

    private final StudyBoard board;
    private @Nullable Thread thread;
    private volatile boolean halting;

    LiveStudy(long id, Path dir, Capacity capacity, Replicator replicator, Semaphore cores) {
        this.replicator = replicator;
        this.dir = dir;
        this.capacity = capacity;
        this.cores = cores;
        board = new StudyBoard(id);
    }

    /** Goes on from what its folder holds. */
    synchronized void open() {
        try {
            Logbook logbook = logbook();
            board.follow(logbook);
            boolean concluded = logbook.conclusion(
                            StoredStudy.of(logbook.header()).budget(logbook))
                    .isPresent();
            if (concluded && Files.exists(dir.resolve(ResultKind.REPORT))) {
                board.show(StudyBoard.State.FINISHED, null);
            } else if (Files.exists(dir.resolve(PAUSED))) {
                board.show(StudyBoard.State.PAUSED, null);
            } else {
                begin();
            }
        } catch (InputException e) {
            board.show(StudyBoard.State.FAILED, e.getMessage());
        }
    }

    private Logbook logbook() {
        return Logbook.read(ResultKind.STUDY.journalIn(dir));
    }

    private void begin() {
        halting = false;
        board.show(StudyBoard.State.QUEUED, null);
        thread = new Thread(this::work, "study");
        thread.setDaemon(true);
        thread.start();
    }

    private void work() {
        try {
            cores.acquire();
        } catch (InterruptedException halted) {
            return;
        }
        Capacity.Claim claim = capacity.readmit();
        try {
            board.show(StudyBoard.State.RUNNING, null);
            Logbook logbook = logbook();
            finish(Studies.setUp(StoredStudy.of(logbook.header()).settings(logbook), claim));
            board.show(StudyBoard.State.FINISHED, null);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!halting) {
                boolean explained = e instanceof InputException
                        || e instanceof Refusal
                        || e instanceof ReplicationFailure
                        || e instanceof UncheckedIOException;
                String why = explained ? String.valueOf(e.getMessage()) : e.toString();
                LOG.warn("A study failed: {}", why, explained ? null : e);
                board.show(StudyBoard.State.FAILED, why);
            }
        } finally {
            claim.release();
            cores.release();
        }
    }

    private void finish(StudySetup setup) {
        AtomicBoolean over = new AtomicBoolean();
        long each = Footprint.bytesToRun(setup.setup());
        replicator.limit((int) Math.max(1, Math.min(replicator.threads(), capacity.free() / 2 / Math.max(1, each))));
        Subject subject = new ScenarioSubject(
                setup.setup(),
                setup.study().name(),
                varied -> varied.isMarket()
                        ? new GuardedMarket(varied.market(), varied, capacity, over::get)
                        : varied.model());
        try (StudyJob job = new StudyJob(setup, dir, List.of())) {
            board.follow(job.logbook());
            StudyResult result = job.finish(subject, replicator, StudyFolder.COMMAND, "Evaluations", board::begin);
            job.write(result, Json.of(result, null));
        } finally {
            // Only now, or a replication that breaks off would be recorded as a failed policy.
            over.set(true);
        }
    }

    /** A pause keeps every finished evaluation. Going on also tries a failed study again. */
    public synchronized void pause(boolean paused) {
        if (board.state() == StudyBoard.State.FINISHED || board.state() == StudyBoard.State.STOPPED) {
            throw new Refusal(Refusal.Reason.WRONG_STATUS, "The study is over, and cannot be paused or resumed.");
        }
        boolean active = board.state() == StudyBoard.State.QUEUED || board.state() == StudyBoard.State.RUNNING;
        try {
            if (paused) {
                Files.write(dir.resolve(PAUSED), new byte[0]);
                halt();
            } else {
                Files.deleteIfExists(dir.resolve(PAUSED));
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use " + dir + ": " + e, e);
        }
        if (paused && board.state() != StudyBoard.State.FINISHED) {
            board.show(StudyBoard.State.PAUSED, null);
        } else if (!paused && !active) {
            begin();
        }
    }

    /** Its folder stays. */
    synchronized void stop() {
        halt();
        board.show(StudyBoard.State.STOPPED, null);
    }

    private void halt() {
        halting = true;
        Thread worker = thread;
        if (worker != null) {
            worker.interrupt();
            try {
                worker.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    Path dir() {
        return dir;
    }

    public ObjectNode summary() {
        return board.summary();
    }

    /** Its result so far, under its summary. */
    public ObjectNode json() {
        ObjectNode summary = board.summary();
        return board.result(board.state() == StudyBoard.State.FINISHED)
                .map(result -> Json.of(result.get(), null).<ObjectNode>setAll(summary))
                .orElse(summary);
    }

    public Feed feed() {
        return board.feed();
    }

    /** Of its result so far. */
    public String report() {
        StudyResult result = board.result(true)
                .orElseThrow(() -> lacks("a journal that can be read"))
                .get();
        return ReportPage.html(
                ResultKind.STUDY.word(), Json.of(result, null).put("command", StudyFolder.COMMAND), null);
    }

    public String recommendation() {
        try {
            return Files.readString(dir.resolve(StudyFolder.RECOMMENDED));
        } catch (IOException e) {
            throw lacks("a recommendation");
        }
    }

    /** The study with every key, as {@code optimize} takes it. */
    public String text() {
        return logbook().header().text();
    }

    private Refusal lacks(String what) {
        return new Refusal(
                Refusal.Reason.WRONG_STATUS,
                "The study lacks " + what + ". Its status is " + Study.word(board.state()) + ".");
    }
}
