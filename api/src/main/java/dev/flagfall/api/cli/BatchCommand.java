package dev.flagfall.api.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.report.Json;
import dev.flagfall.api.report.OutputFolder;
import dev.flagfall.api.report.Result;
import dev.flagfall.api.report.ResultKind;
import dev.flagfall.api.report.Timing;
import dev.flagfall.api.setup.InputFiles;
import dev.flagfall.api.setup.Setup;
import dev.flagfall.optimizer.replication.Hosting;
import dev.flagfall.optimizer.replication.Replicator;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that runs replications, prints what they gave, and can write it to a folder. */
abstract class BatchCommand extends Subcommand {
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    @Mixin
    private WorkerOptions workers = new WorkerOptions();

    @Option(
            names = "--engine",
            paramLabel = "actors|inline",
            description =
                    "One actor for each agent, or a plain loop. The results are the same. Default: inline, which is faster.")
    Hosting.Kind engine = Hosting.Kind.INLINE;

    @Option(names = "--json", description = "Prints the whole result as one JSON object.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also writes the result there, as a report, CSV and JSON.")
    @Nullable
    Path outDir;

    @Override
    public final void run() {
        try (Replicator replicator = workers.replicator(engine, err())) {
            run(replicator);
        }
    }

    abstract void run(Replicator replicator);

    /** The files that the output must not replace. */
    static List<Path> inputs(@Nullable String name, Setup setup) {
        return Stream.concat(Stream.ofNullable(name).map(Path::of), InputFiles.of(setup.scenario()).values().stream())
                .toList();
    }

    final @Nullable OutputFolder folder(ResultKind kind, List<Path> inputs) {
        return outDir == null ? null : OutputFolder.open(outDir, kind, inputs);
    }

    /** As it was typed, quoted for a shell. */
    final String command() {
        return arguments().stream()
                .map(word -> PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "flagfall ", ""));
    }

    /** Prints it, and writes it if there is a folder. */
    final void finish(Result result, Replicator replicator, @Nullable OutputFolder folder, Map<String, String> texts) {
        ObjectNode tree = Json.of(result, Timing.soFar(replicator.simulations()));
        print(tree, result::print, result.warnings());
        if (folder != null) {
            folder.write(result, tree, command(), texts);
        }
        sayWhere();
    }

    final void print(ObjectNode tree, Consumer<PrintWriter> text, List<String> warnings) {
        if (json) {
            Json.write(tree, out());
        } else {
            text.accept(out());
        }
        out().flush();
        warnings.forEach(warning -> err().println("warning: " + warning));
    }

    final void sayWhere() {
        if (outDir != null) {
            err().println("Wrote the results to " + outDir + ". Open " + outDir.resolve(ResultKind.REPORT));
        }
    }
}
