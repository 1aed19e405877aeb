package dev.flagfall.api.study;

import dev.flagfall.api.report.Json;
import dev.flagfall.api.report.PolicyPoint;
import dev.flagfall.api.report.StudyResult;
import dev.flagfall.api.report.Sweep;
import dev.flagfall.api.setup.InputFiles;
import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Entry;
import dev.flagfall.config.study.Grid;
import dev.flagfall.config.study.StudySettings;
import dev.flagfall.config.study.Variable;
import dev.flagfall.optimizer.evaluation.Outcome;
import dev.flagfall.optimizer.replication.Replicator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Optimizes a study again at each point of a grid, each in a subfolder of its own. */
public final class StudySweep {
    private static final int LONGEST_FOLDER = 100;

    private final StudySettings settings;
    private final StudySetup base;
    private final Grid grid;

    /** Throws an {@link InputException} if the study is refused at any of the points. */
    public StudySweep(StudySettings settings, StudySetup base, List<String> specs) {
        this.settings = settings;
        this.base = base;
        grid = Grid.of(ScenarioSweep.SOURCE, specs, StudySettings::typeOf);
        for (Variable swept : grid.variables()) {
            if (base.study().variables().stream()
                    .anyMatch(searched -> searched.key().equalsIgnoreCase(swept.key()))) {
                throw Entry.of(ScenarioSweep.SOURCE, swept.key(), "")
                        .refusal("is a variable of the study; take it out with --set variables." + swept.key()
                                + "=null");
            }
        }
        grid.policies().forEach(this::at);
    }

    private StudySetup at(Map<String, String> point) {
        StudySettings varied = settings.with(ScenarioSweep.SOURCE, point);
        return StudySetup.of(varied, base.setup().with(varied.scenario()));
    }

    /** Keeps nothing if {@code dir} is null. */
    public Sweep run(Replicator replicator, @Nullable Path dir, String command, Meter meter) {
        List<Map<String, String>> points = grid.policies();
        List<String> names = points.stream().map(StudySweep::folderName).toList();
        for (int i = 0; dir != null && i < points.size(); i++) {
            // Another study's folder is refused before anything is changed.
            if (Files.exists(dir.resolve(names.get(i)))) {
                StudyFolder.open(dir.resolve(names.get(i)), at(points.get(i)), List.of())
                        .close();
            }
        }
        SweepLog log = SweepLog.begin(
                dir, new SweepLog.Plan(ScenarioSweep.blank(grid, base.setup(), base.study()), names, command));
        for (int i = 0; i < points.size(); i++) {
            StudySetup setup = at(points.get(i));
            String name = names.get(i);
            try (StudyJob job = new StudyJob(setup, dir == null ? null : dir.resolve(name), List.of())) {
                StudyResult result = job.finish(
                        setup.subject(), replicator, command, "Study " + (i + 1) + " of " + points.size(), meter);
                job.write(result, Json.of(result, null));
                PolicyPoint best = result.recommended();
                Outcome outcome = best == null
                        ? Outcome.failed("nothing was feasible")
                        : new Outcome(
                                best.kpis(),
                                result.replications(),
                                Map.of(),
                                best.converged(),
                                result.warnings(),
                                null);
                log.add(new SweepLog.Done(
                        name, outcome, best == null ? null : policy(result, best), dir == null ? null : name));
            }
        }
        return log.result();
    }

    /** A column for each link's subsidy would swamp the table, and each point's own folder has them. */
    private static Map<String, @Nullable Object> policy(StudyResult result, PolicyPoint best) {
        if (result.tradeOff() == null) {
            return best.variables();
        }
        return Map.of("subsidizedLinks", (int) best.variables().values().stream()
                .filter(value -> !Double.valueOf(0).equals(value))
                .count());
    }

    /** The point's own keys and values, where any file system can spell them. */
    private static String folderName(Map<String, String> point) {
        String name = String.join("_", ScenarioSubject.assignments(point));
        String safe = name.replaceAll("[^\\w.=-]", "_");
        return safe.equals(name) && name.length() <= LONGEST_FOLDER
                ? name
                : safe.substring(0, Math.min(safe.length(), LONGEST_FOLDER)) + "_"
                        + InputFiles.digestOfText(name).substring(0, 8);
    }
}
