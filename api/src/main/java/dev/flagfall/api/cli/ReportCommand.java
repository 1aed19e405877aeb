package dev.flagfall.api.cli;

import dev.flagfall.api.report.Json;
import dev.flagfall.api.report.OutputFolder;
import dev.flagfall.api.report.ResultKind;
import dev.flagfall.api.study.StoredStudy;
import dev.flagfall.api.study.SweepLog;
import dev.flagfall.config.InputException;
import dev.flagfall.optimizer.study.Logbook;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Writes one self-contained HTML page for a finished or partial result, and prints its path.")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The --out folder of a run, comparison, sweep or study.")
    private Path dir = Path.of("");

    @Override
    public void run() {
        ResultKind kind = ResultKind.in(dir)
                .orElseThrow(() -> new InputException(
                        dir.toString(),
                        0,
                        (Files.isDirectory(dir) ? "holds no result" : "is not a folder")
                                + "; expected the --out folder of run, compare, sweep or optimize"));
        out().println(write(kind));
    }

    /** A journal is never behind the other files. */
    private Path write(ResultKind kind) {
        Path journal = kind.journalIn(dir);
        if (!Files.exists(journal)) {
            return OutputFolder.writeReport(dir, kind, Json.readResult(dir.resolve(kind.json())), null);
        } else if (kind == ResultKind.SWEEP) {
            SweepLog log = SweepLog.read(journal);
            return OutputFolder.writeReport(dir, kind, Json.of(log.result(), null), log.command());
        }
        Logbook logbook = Logbook.read(journal);
        return OutputFolder.writeReport(
                dir,
                kind,
                Json.of(StoredStudy.of(logbook.header()).result(logbook, true), null),
                logbook.start().map(Logbook.Start::command).orElse(null));
    }
}
