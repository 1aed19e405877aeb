package dev.flagfall;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.report.Json;
import dev.flagfall.api.report.RunJson;
import dev.flagfall.api.report.RunResult;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.api.study.StudyFolder;
import dev.flagfall.api.study.StudyJob;
import dev.flagfall.api.study.StudySetup;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.equilibrium.FixedPoint;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs scenarios and studies, with the results that the command line gives. It is safe to share between threads, and
 * prints nothing. A mistake in the input is a {@link BadInputException}, and an interrupt is a {@link
 * CancellationException}. A replication or a disk that fails throws another unchecked exception, which says why.
 */
public final class Simulator implements AutoCloseable {

    private final Replicator replicator;
    private volatile boolean closed;

    /** With a thread for each core. */
    public Simulator() {
        this(Runtime.getRuntime().availableProcessors());
    }

    /** With that many replications at once. */
    public Simulator(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("expected at least one thread, found " + threads);
        }
        replicator = new Replicator(threads, Hosting.of(Hosting.Kind.INLINE));
    }

    /** Waits for all of its replications, at equilibrium. */
    public Result run(Scenario scenario) {
        return guarded(() -> {
            Setup setup = Setup.of(scenario.settings);
            FixedPoint found = setup.experiment(setup.model()).solve(replicator, Experiment.Watch.NONE);
            return new Result(
                    RunJson.of(new RunResult(setup.name(), setup.scenario(), found, setup.warnings()), "inline", null));
        });
    }

    /** Keeps nothing on disk. */
    public StudyResult optimize(Study study) {
        return finish(study, null);
    }

    /** Writes the report and the journal there, and resumes from it, as {@code optimize --out} does. */
    public StudyResult optimize(Study study, Path folder) {
        return finish(study, folder);
    }

    private StudyResult finish(Study study, @Nullable Path folder) {
        return guarded(() -> {
            StudySetup setup = StudySetup.of(study.settings);
            try (StudyJob job =
                    new StudyJob(setup, folder, setup.setup().scenario().files().values())) {
                var result = job.finish(
                        setup.subject(),
                        replicator,
                        StudyFolder.COMMAND,
                        "Evaluations",
                        (task, done, steps) -> () -> {});
                ObjectNode json = Json.of(result, null);
                job.write(result, json);
                return new StudyResult(json);
            }
        });
    }

    private <T> T guarded(Supplier<T> work) {
        if (closed) {
            throw new IllegalStateException("the simulator is closed");
        }
        try {
            return BadInputException.from(work);
        } catch (BadInputException | UncheckedIOException e) {
            // An interrupt closes the file in use, which then looks unreadable or unwritable.
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            throw e;
        }
    }

    /** Frees its threads. A call that still needs them ends with a {@link CancellationException}. */
    @Override
    public void close() {
        closed = true;
        replicator.close();
    }
}
