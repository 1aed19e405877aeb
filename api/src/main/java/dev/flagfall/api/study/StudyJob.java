package dev.flagfall.api.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.report.StudyResult;
import dev.flagfall.config.InputException;
import dev.flagfall.optimizer.evaluation.Subject;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.study.Logbook;
import dev.flagfall.optimizer.study.StudyRun;
import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A study, ready to be taken to its end, with the folder that keeps it if it has one. */
public final class StudyJob implements AutoCloseable {
    private final StudySetup setup;
    private final @Nullable StudyFolder folder;
    private final Logbook logbook;

    /** Throws an {@link InputException} if the folder is another study's or another process's. */
    public StudyJob(StudySetup setup, @Nullable Path dir, Collection<Path> inputs) {
        this.setup = setup;
        folder = dir == null ? null : StudyFolder.open(dir, setup, inputs);
        logbook = folder == null ? Logbook.create(null, setup.header()) : folder.logbook();
    }

    public Logbook logbook() {
        return logbook;
    }

    /** Runs what is left of the study. */
    public StudyResult finish(Subject subject, Replicator replicator, String command, String task, Meter meter) {
        logbook.add(new Logbook.Start(setup.budget(), command, setup.setup().warnings()));
        StudyRun.finish(setup.study(), subject, logbook, replicator, new StudyRun.Listener() {
            @Override
            public Runnable searching(int done) {
                return meter.begin(task, done, setup.budget());
            }

            @Override
            public Runnable concluding(int reruns) {
                return meter.begin("Re-runs on fresh seeds", 0, reruns);
            }
        });
        setup.addDetails(logbook);
        return setup.result(logbook);
    }

    /** Does nothing without a folder. */
    public void write(StudyResult result, ObjectNode json) {
        if (folder != null) {
            folder.write(setup, result, json, logbook.start().orElseThrow().command());
        }
    }

    @Override
    public void close() {
        if (folder != null) {
            folder.close();
        }
    }
}
