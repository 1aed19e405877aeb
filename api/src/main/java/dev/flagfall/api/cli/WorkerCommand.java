package dev.flagfall.api.cli;

import dev.flagfall.api.setup.RemoteModels;
import dev.flagfall.optimizer.cluster.Downloads;
import dev.flagfall.optimizer.cluster.Endpoint;
import dev.flagfall.optimizer.cluster.Lender;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "worker",
        description = "Lends this machine's cores to a command that was started with --listen.",
        sortOptions = false,
        sortSynopsis = false)
final class WorkerCommand extends Subcommand {
    @Option(
            names = "--join",
            required = true,
            paramLabel = "HOST:PORT",
            description = "The address that the command listens on.")
    private String join = "";

    @Mixin
    private WorkerOptions options = new WorkerOptions();

    @Override
    public void run() {
        Endpoint coordinator = Endpoint.parse("--join", join, options.certificate);
        if (coordinator.port() == 0) {
            throw misuse("--join: expected the port that the coordinator printed, found 0");
        }
        Endpoint self = options.endpoint().orElseGet(coordinator::wayBack);
        try (Downloads downloads = new Downloads()) {
            Runtime.getRuntime().addShutdownHook(new Thread(downloads::close));
            new Lender(
                            coordinator,
                            self,
                            options.threads(),
                            Build.identity(),
                            downloads,
                            new RemoteModels(),
                            err()::println)
                    .lend();
        }
    }
}
