package dev.flagfall.api.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.flagfall.api.report.PolicyPoint;
import dev.flagfall.api.report.ResultKind;
import dev.flagfall.api.report.Sweep;
import dev.flagfall.config.InputException;
import dev.flagfall.optimizer.evaluation.Outcome;
import dev.flagfall.optimizer.journal.JournalFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sweep's plan and its finished points, in a journal if it has one. A point is known by a digest of all that it
 * depends on, so any later sweep in the folder can use it. Safe to share between threads.
 */
public final class SweepLog {
    private static final JournalFile.Format FORMAT = new JournalFile.Format("flagfall sweep", 1);

    /** The length of a warning's opening, which tells its kind. */
    private static final int OPENING = 20;

    private final @Nullable JournalFile file;
    private final Plan plan;
    private final Map<String, Done> done = new LinkedHashMap<>();

    /** @param ids of the sweep's points, none of which has been run */
    record Plan(Sweep sweep, List<String> ids, String command) {}

    /** @param policy and {@code folder} are those of a study */
    @JsonInclude(value = JsonInclude.Include.NON_NULL, content = JsonInclude.Include.ALWAYS)
    record Done(
            String id,
            Outcome outcome,
            @Nullable Map<String, @Nullable Object> policy,
            @Nullable String folder) {}

    private SweepLog(@Nullable JournalFile file, Plan plan) {
        this.file = file;
        this.plan = plan;
    }

    /** Keeps the points of any earlier sweep in that folder. */
    static SweepLog begin(@Nullable Path dir, Plan plan) {
        Path path = dir == null ? null : ResultKind.SWEEP.journalIn(dir);
        SweepLog log = new SweepLog(path == null ? null : new JournalFile(path, FORMAT), plan);
        if (path != null && Files.exists(path)) {
            log.done.putAll(read(path).done);
        }
        if (log.file != null) {
            log.file.rewrite(
                    Stream.concat(Stream.of(plan), log.done.values().stream()).toList());
        }
        return log;
    }

    public static SweepLog read(Path path) {
        List<JournalFile.Line> lines = new JournalFile(path, FORMAT).read(1);
        SweepLog log = new SweepLog(null, lines.get(0).as(Plan.class));
        for (JournalFile.Line line : lines.subList(1, lines.size())) {
            try {
                log.add(line.as(Done.class));
            } catch (InputException damaged) {
                // That point is run again, and gives the same.
            }
        }
        return log;
    }

    synchronized boolean has(String id) {
        return done.containsKey(id);
    }

    synchronized void add(Done point) {
        if (file != null) {
            file.append(point, false);
        }
        done.put(point.id, point);
    }

    public String command() {
        return plan.command;
    }

    /** Each kind of warning is given once, for the first point that has it. */
    public synchronized Sweep result() {
        List<PolicyPoint> points = new ArrayList<>();
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        for (int i = 0; i < plan.ids.size(); i++) {
            PolicyPoint point = plan.sweep.points().get(i);
            Done result = done.get(plan.ids.get(i));
            if (result != null) {
                point = point.with(result.outcome).recommending(result.policy, result.folder);
            }
            points.add(point);
            List<String> remarks = new ArrayList<>(result == null ? List.of() : result.outcome.warnings());
            Optional.ofNullable(point.error()).ifPresent(error -> remarks.add("There is no result: " + error + "."));
            for (String remark : remarks) {
                String words = remark.replaceAll("[^A-Za-z]", "");
                kinds.computeIfAbsent(words.substring(0, Math.min(OPENING, words.length())), kind -> new ArrayList<>())
                        .add("At " + String.join(" ", ScenarioSubject.assignments(point.variables())) + ": " + remark);
            }
        }
        List<String> warnings = new ArrayList<>(plan.sweep.warnings());
        kinds.values()
                .forEach(alike -> warnings.add(
                        alike.get(0) + (alike.size() == 1 ? "" : " Likewise at " + (alike.size() - 1) + " more.")));
        return plan.sweep.with(points, warnings);
    }
}
