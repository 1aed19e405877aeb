package dev.flagfall.api.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.report.Comparison;
import dev.flagfall.api.report.OutputFolder;
import dev.flagfall.api.report.PolicyPoint;
import dev.flagfall.api.report.ResultKind;
import dev.flagfall.api.report.RunFiles;
import dev.flagfall.api.report.StudyResult;
import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.optimizer.journal.FolderLock;
import dev.flagfall.optimizer.study.Logbook;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A study's output folder, held against other processes. */
public final class StudyFolder implements AutoCloseable {
    public static final String RESOLVED = "study.resolved.yaml";

    /** What repeats a study that no command line began. */
    public static final String COMMAND = "flagfall optimize " + RESOLVED + " --out results";

    public static final String RECOMMENDED = "recommended.yaml";

    private final OutputFolder folder;
    private final FolderLock lock;
    private final Logbook logbook;

    private StudyFolder(OutputFolder folder, FolderLock lock, Logbook logbook) {
        this.folder = folder;
        this.lock = lock;
        this.logbook = logbook;
    }

    /** Begins a journal, or goes on with this study's. Throws an {@link InputException} if the folder is another's. */
    public static StudyFolder open(Path dir, StudySetup setup, Collection<Path> inputs) {
        // That file is written anew as an equal study, so it may serve to resume.
        List<Path> others =
                inputs.stream().filter(input -> !input.endsWith(RESOLVED)).toList();
        OutputFolder folder = OutputFolder.open(dir, ResultKind.STUDY, others);
        FolderLock lock = folder.lock();
        try {
            return new StudyFolder(folder, lock, logbook(dir, folder.journal(), setup.header()));
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    private static Logbook logbook(Path dir, Path journal, Logbook.Header header) {
        if (!Files.exists(journal)) {
            if (ResultKind.in(dir).isPresent()) {
                throw OutputFolder.refusal(dir + " holds a study whose journal is gone; choose another folder");
            }
            return Logbook.create(journal, header);
        }
        Logbook logbook = Logbook.read(journal);
        List<Comparison.Changed> changes = StoredStudy.of(logbook.header()).changesTo(StoredStudy.of(header));
        if (!changes.isEmpty()) {
            String first = changes.stream()
                    .limit(3)
                    .map(each -> each.key() + " is " + Objects.requireNonNullElse(each.a(), "unset") + " there and "
                            + Objects.requireNonNullElse(each.b(), "unset") + " here")
                    .collect(Collectors.joining("; "));
            throw OutputFolder.refusal(dir + " holds a different study: " + first
                    + ". Only search.evaluations may change, and not on a rolling horizon; choose another folder");
        }
        return logbook;
    }

    public Logbook logbook() {
        return logbook;
    }

    public void write(StudySetup setup, StudyResult result, ObjectNode json, String command) {
        Map<String, String> texts = new LinkedHashMap<>(Map.of(RESOLVED, setup.text()));
        setup.recommendation(logbook).ifPresent(yaml -> texts.put(RECOMMENDED, yaml));
        PolicyPoint best = result.recommended();
        if (best != null && setup.setup().scenario().model() == Scenario.Model.FLUID) {
            Map<String, String> policy = new LinkedHashMap<>();
            best.variables().forEach((key, value) -> policy.put(key, String.valueOf(value)));
            texts.putAll(
                    RunFiles.recommendedSeries(setup.subject().under(policy).model()));
        }
        folder.write(result, json, command, texts);
    }

    @Override
    public void close() {
        lock.close();
    }
}
