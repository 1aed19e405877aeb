package dev.flagfall.api.study;

import dev.flagfall.api.report.Lever;
import dev.flagfall.api.report.PolicyPoint;
import dev.flagfall.api.report.StudyResult;
import dev.flagfall.api.report.Sweep;
import dev.flagfall.api.setup.InputFiles;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.KeyType;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.config.study.Grid;
import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.evaluation.Evaluator;
import dev.flagfall.optimizer.evaluation.Outcome;
import dev.flagfall.optimizer.replication.Replicator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs a scenario at each point of a grid, each just as {@code run} would. */
public final class ScenarioSweep {
    public static final String SOURCE = "--vary";

    private final ScenarioSubject subject;
    private final Grid grid;
    private final List<Map<String, String>> policies;
    private final List<String> ids = new ArrayList<>();

    /** Throws an {@link InputException} if the scenario refuses any of the points. */
    public ScenarioSweep(Setup setup, List<String> specs) {
        subject = new ScenarioSubject(setup, SOURCE);
        grid = Grid.of(SOURCE, specs, entry -> KeyType.ofScenario(entry.key(), entry));
        policies = grid.policies();
        Map<Path, String> digests = new HashMap<>();
        for (Map<String, String> policy : policies) {
            Scenario scenario = subject.scenario(policy);
            List<String> files = InputFiles.of(scenario).values().stream()
                    .map(file -> digests.computeIfAbsent(file, InputFiles::digest))
                    .toList();
            ids.add(InputFiles.digestOfText(ScenarioText.yaml(scenario, false) + files));
        }
    }

    /** A sweep whose points have not been run. */
    static Sweep blank(Grid grid, Setup setup, @Nullable Study study) {
        List<Lever> levers = grid.variables().stream()
                .map(variable -> Lever.of(variable, true))
                .toList();
        Scenario scenario = setup.scenario();
        return new Sweep(
                study == null ? setup.name() : null,
                study == null ? null : study.name(),
                study == null ? scenario.description() : study.description(),
                scenario.run().seed(),
                scenario.replications(),
                levers,
                study == null ? null : StudyResult.Aim.of(study),
                grid.policies().stream()
                        .map(policy -> PolicyPoint.at(grid.variables(), levers, policy))
                        .toList(),
                setup.warnings());
    }

    public Sweep run(Replicator replicator, @Nullable Path dir, String command, Meter meter) {
        SweepLog log = SweepLog.begin(dir, new SweepLog.Plan(blank(grid, subject.setup(), null), ids, command));
        List<Integer> left = IntStream.range(0, ids.size())
                .filter(i -> !log.has(ids.get(i)))
                .boxed()
                .toList();
        Runnable step = meter.begin("Points", ids.size() - left.size(), ids.size());
        try (Evaluator evaluator = new Evaluator(replicator)) {
            List<Future<Integer>> begun = new ArrayList<>();
            for (int i : left) {
                begun.add(evaluator.begin(() -> {
                    Outcome outcome = Evaluator.orFailure(() -> evaluator.measure(
                                    subject, policies.get(i), Map.of(), same -> same, Experiment.Watch.NONE))
                            .outcome();
                    log.add(new SweepLog.Done(ids.get(i), outcome, null, null));
                    step.run();
                    return i;
                }));
            }
            begun.forEach(Replicator::await);
        }
        return log.result();
    }
}
