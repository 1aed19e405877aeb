package dev.flagfall.api.cli;

import dev.flagfall.api.report.Comparison;
import dev.flagfall.api.report.OutputFolder;
import dev.flagfall.api.report.ResultKind;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.api.study.Comparer;
import dev.flagfall.config.scenario.Entry;
import dev.flagfall.optimizer.replication.Replicator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Runs two scenarios on the same travelers, and prints their differences.",
        sortOptions = false,
        sortSynopsis = false)
final class CompareCommand extends BatchCommand {
    private static final String VS = "--vs";

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "A",
            description = "A built-in name, or a YAML or JSON file. Default: hangzhou.")
    private @Nullable String first;

    @Parameters(index = "1", arity = "0..1", paramLabel = "B", description = "Another. Default: A, changed by --vs.")
    private @Nullable String second;

    @Option(
            names = VS,
            arity = "1..*",
            paramLabel = "KEY=VALUE",
            description = "Changes keys of B alone. The other options change both.")
    private List<String> changes = new ArrayList<>();

    @Override
    void run(Replicator replicator) {
        if (second == null && changes.isEmpty()) {
            throw misuse("expected a second scenario, or --vs KEY=VALUE");
        }
        for (String change : changes) {
            Entry entry = Entry.of(VS, change);
            if (entry.key().matches("(?i)run\\.(seed|replications)")) {
                throw entry.refusal("must be the same on both sides, to pair them; use --seed or --replications");
            }
        }
        Setup a = Setup.of(options.settings(first));
        Setup other = second == null ? a : Setup.of(options.settings(second));
        Setup b = other.with(other.given().with(VS, changes));
        boolean namesClash = second != null && a.name().equals(b.name());
        Comparer comparer = Comparer.of(
                a,
                namesClash && first != null ? first : a.name(),
                b,
                (namesClash ? second : b.name()) + (changes.isEmpty() ? "" : " with " + String.join(" ", changes)));
        OutputFolder folder = folder(
                ResultKind.COMPARISON,
                Stream.concat(inputs(first, a).stream(), inputs(second, b).stream())
                        .toList());
        (second == null ? Stream.of(a) : Stream.of(a, b))
                .map(ImportText::of)
                .distinct()
                .forEach(err()::print);
        err().flush();
        Comparison result;
        try (Progress progress = new Progress(err())) {
            result = comparer.run(
                    replicator, side -> (round, count) -> progress.bar(side + ", round " + round, 0, count));
        }
        finish(result, replicator, folder, comparer.files());
    }
}
