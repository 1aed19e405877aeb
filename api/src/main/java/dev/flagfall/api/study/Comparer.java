package dev.flagfall.api.study;

import dev.flagfall.api.report.Comparison;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Outline;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.optimizer.equilibrium.Experiment;
import dev.flagfall.optimizer.evaluation.Difference;
import dev.flagfall.optimizer.evaluation.Evaluator;
import dev.flagfall.optimizer.replication.Replicator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Runs two scenarios under the first one's seed, with as many replications as either asks for. */
public record Comparer(Setup a, String nameOfA, Setup b, String nameOfB) {
    private static final String SOURCE = "compare";

    public static Comparer of(Setup a, String nameOfA, Setup b, String nameOfB) {
        int replications = Math.max(a.scenario().replications(), b.scenario().replications());
        if (a.scenario().model() != b.scenario().model()) {
            throw new InputException(
                    nameOfB,
                    0,
                    "is of the " + b.scenario().model().word() + " model, and cannot be compared with one of the "
                            + a.scenario().model().word() + " model");
        }
        List<String> common = List.of("run.seed=" + a.scenario().run().seed(), "run.replications=" + replications);
        return new Comparer(
                a.with(a.given().with(SOURCE, common)),
                nameOfA,
                b.with(b.given().with(SOURCE, common)),
                nameOfB);
    }

    /** Each side is watched under its letter. */
    public Comparison run(Replicator replicator, Function<String, Experiment.Watch> watches) {
        Evaluator.Measurement first;
        Evaluator.Measurement second;
        try (Evaluator evaluator = new Evaluator(replicator)) {
            first = evaluator.measure(
                    new ScenarioSubject(a, SOURCE), Map.of(), Map.of(), same -> same, watches.apply("A"));
            second = evaluator.measure(
                    new ScenarioSubject(b, SOURCE), Map.of(), Map.of(), same -> same, watches.apply("B"));
        }
        List<String> warnings = new ArrayList<>();
        Stream.concat(a.warnings().stream(), b.warnings().stream()).distinct().forEach(warnings::add);
        first.outcome().warnings().forEach(warning -> warnings.add("A: " + warning));
        second.outcome().warnings().forEach(warning -> warnings.add("B: " + warning));
        if (!a.scenario().currency().equals(b.scenario().currency())) {
            warnings.add("A and B have different currencies, and their amounts are subtracted as they stand.");
        }
        if (!a.scenario().run().duration().equals(b.scenario().run().duration())) {
            warnings.add("A and B measure windows of different lengths, so their counts and profits are not alike.");
        }
        return new Comparison(
                new Comparison.Side(
                        nameOfA, a.scenario().description(), first.outcome().kpis()),
                new Comparison.Side(
                        nameOfB, b.scenario().description(), second.outcome().kpis()),
                a.scenario().run().seed(),
                a.scenario().replications(),
                changes(Outline.values(yaml(a)), Outline.values(yaml(b))),
                Difference.between(first, second),
                warnings);
    }

    /** The keys that differ, but for those that only describe. */
    static List<Comparison.Changed> changes(Map<String, String> before, Map<String, String> after) {
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(key -> !key.matches("(scenario\\.)?(description|observed\\..*)")
                        && !Objects.equals(before.get(key), after.get(key)))
                .map(key -> new Comparison.Changed(key, before.get(key), after.get(key)))
                .toList();
    }

    private static String yaml(Setup setup) {
        return ScenarioText.yaml(setup.scenario(), false);
    }

    /** The two scenarios as they are run, by file name. */
    public Map<String, String> files() {
        return Map.of("scenario-a.yaml", yaml(a), "scenario-b.yaml", yaml(b));
    }
}
