package dev.flagfall.api.cli;

import dev.flagfall.optimizer.cluster.Certificate;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "certificate", description = "Makes the key and certificate by which your machines trust one another.")
final class CertificateCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "Where to write them. Default: cluster.p12.")
    private Path file = Path.of("cluster.p12");

    @Override
    public void run() {
        Certificate.create(file);
        err().println("Wrote " + file + ". Copy it to each machine, and give it with --certificate."
                + " Whoever has it can read your input and forge results, so keep it secret.");
    }
}
