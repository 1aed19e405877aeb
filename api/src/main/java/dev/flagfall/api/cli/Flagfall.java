package dev.flagfall.api.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.flagfall.config.InputException;
import dev.flagfall.optimizer.replication.ReplicationFailure;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. It turns every failure into a message and an exit code. */
@Command(
        name = "flagfall",
        description = "Simulates ride-hailing and taxi markets.",
        mixinStandardHelpOptions = true,
        versionProvider = Build.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            RunCommand.class,
            CompareCommand.class,
            SweepCommand.class,
            OptimizeCommand.class,
            ReportCommand.class,
            ServeCommand.class,
            WorkerCommand.class,
            CertificateCommand.class,
            CheckCommand.class,
            CalibrateCommand.class,
            ListCommand.class,
            ShowCommand.class,
            SchemaCommand.class,
            CompletionCommand.class
        })
public final class Flagfall {
    Flagfall() {}

    public static void main(String[] args) {
        // Not at the root of the jar, where it would take over the log of a program that uses the library.
        System.getProperties().putIfAbsent("logback.configurationFile", "dev/flagfall/api/cli/logback.xml");
        // Several threads may start SLF4J at once. It loses nothing, but would say so on standard error.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
        System.exit(execute(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
    }

    /** Returns the exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine command = new CommandLine(new Flagfall())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((mistake, given) -> misused(mistake, err))
                .setExecutionExceptionHandler((failure, line, parsed) -> failed(failure, err));
        if (args.length == 0) {
            command.usage(err);
            return ExitCode.USAGE;
        }
        int code;
        try {
            code = command.execute(args);
        } catch (OutOfMemoryError e) {
            code = failed(e, err);
        }
        if (out.checkError() && code == ExitCode.OK) {
            err.println("error: the results could not be written to standard output");
            return ExitCode.SOFTWARE;
        }
        return code;
    }

    private static int misused(ParameterException mistake, PrintWriter err) {
        err.println("error: " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See " + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return ExitCode.USAGE;
    }

    private static int failed(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException input) {
            input.problems().forEach(problem -> err.println("error: " + problem));
            return ExitCode.USAGE;
        }
        if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            err.println("error: out of memory. Use fewer --threads, or allow more, as in JAVA_OPTS=-Xmx8g.");
        } else if (failure instanceof ReplicationFailure || failure instanceof UncheckedIOException) {
            err.println("error: " + failure.getMessage());
        } else {
            err.println("error: this is a fault in flagfall, not in your input.");
            failure.printStackTrace(err);
        }
        return ExitCode.SOFTWARE;
    }
}
