package dev.flagfall.api.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a completion script for bash and zsh, as in source <(flagfall completion).")
final class CompletionCommand extends Subcommand {
    @Override
    public void run() {
        out().print(AutoComplete.bash("flagfall", new CommandLine(new Flagfall())));
    }
}
