package dev.flagfall.api.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.report.Json;
import dev.flagfall.api.report.StudyResult;
import dev.flagfall.api.report.Timing;
import dev.flagfall.api.study.StudyJob;
import dev.flagfall.api.study.StudySetup;
import dev.flagfall.config.study.StudySettings;
import dev.flagfall.optimizer.replication.Replicator;
import dev.flagfall.optimizer.study.Logbook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "optimize",
        description = "Searches for the best policy. With --out, the same command again resumes it.",
        sortOptions = false,
        sortSynopsis = false)
final class OptimizeCommand extends BatchCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY",
            description = "A built-in name, or a YAML or JSON file. Default: hangzhou-regulation.")
    private String name = StudySettings.USUAL;

    @Override
    void run(Replicator replicator) {
        StudySetup setup = StudySetup.of(options.study(name));
        try (StudyJob job = new StudyJob(setup, outDir, inputs(name, setup.setup()))) {
            ImportText.print(setup.setup(), err());
            introduce(job.logbook(), setup.budget());
            StudyResult result;
            try (Progress progress = new Progress(err())) {
                result = job.finish(setup.subject(), replicator, command(), "Evaluations", progress);
            }
            ObjectNode tree = Json.of(result, Timing.soFar(replicator.simulations()));
            print(tree, result::print, result.warnings());
            job.write(result, tree);
        }
        sayWhere();
    }

    private void introduce(Logbook logbook, int budget) {
        int known = logbook.stored(budget);
        if (outDir == null) {
            err().println("Without --out DIR, nothing is kept and the study cannot be resumed.");
        } else if (known > budget) {
            err().println("The journal has " + known
                    + " evaluations. It keeps them all, and this result is from the first " + budget + ".");
        } else if (known > 0) {
            err().println("Resuming with " + known + " of " + budget + " evaluations from the journal.");
        }
        if (logbook.damagedLines() > 0) {
            err().println("warning: " + logbook.damagedLines()
                    + " of the journal's lines are damaged, and are passed over.");
        }
    }
}
