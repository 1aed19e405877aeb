package dev.flagfall.api.cli;

import dev.flagfall.api.report.Json;
import dev.flagfall.config.scenario.ScenarioSchema;
import dev.flagfall.config.study.StudySchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "schema", description = "Prints a JSON Schema, with which an editor completes and checks keys.")
final class SchemaCommand extends Subcommand {
    enum Kind {
        SCENARIO,
        STUDY
    }

    @Parameters(arity = "0..1", paramLabel = "scenario|study", description = "The kind of file. Default: scenario.")
    private Kind kind = Kind.SCENARIO;

    @Override
    public void run() {
        Json.write(kind == Kind.SCENARIO ? ScenarioSchema.json() : StudySchema.json(), out());
    }
}
