package dev.flagfall.api.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.flagfall.api.http.Access;
import dev.flagfall.api.http.Server;
import dev.flagfall.api.live.Runs;
import dev.flagfall.api.live.Speed;
import dev.flagfall.optimizer.replication.Hosting;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "serve",
        description = "Serves live runs, with a dashboard, an HTTP API and metrics.",
        sortOptions = false,
        sortSynopsis = false)
final class ServeCommand extends Subcommand {
    private static final int MAX_PORT = 65_535;

    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description = "The first run: a built-in name, or a YAML or JSON file. Default: hangzhou-live.")
    private @Nullable String scenarioName;

    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for any free one. Default: 8080.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen. Any but loopback needs a token. Default: 127.0.0.1.")
    private String host = "127.0.0.1";

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "The bearer token that clients must send. Default: FLAGFALL_TOKEN, or none.")
    private @Nullable String token = Optional.ofNullable(System.getenv("FLAGFALL_TOKEN"))
            .filter(text -> !text.isEmpty())
            .orElse(null);

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "Another name by which clients reach this server. Repeatable.")
    private List<String> allowedHosts = new ArrayList<>();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Keeps runs across restarts, and holds the files that posted scenarios may read.")
    private @Nullable Path data;

    @Option(
            names = "--speed",
            paramLabel = "N|max",
            description = "The first run's multiple of real time. Default: 60.")
    private @Nullable String speed;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Mixin
    private WorkerOptions workers = new WorkerOptions();

    @Override
    public void run() {
        if (port < 0 || port > MAX_PORT) {
            throw misuse("--port: expected a number from 0 to " + MAX_PORT);
        }
        Speed pace = speed == null
                ? Speed.USUAL
                : Speed.parse(speed).orElseThrow(() -> misuse("--speed: " + Speed.EXPECTED));
        InetSocketAddress address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw misuse("--host: " + host + " is not a known name or an address");
        }
        Access access = Access.of(address.getAddress(), token, names(address));
        try (Server server = new Server(address, access, data, workers.replicator(Hosting.Kind.INLINE, err()))) {
            Runtime.getRuntime().addShutdownHook(new Thread(server::close));
            startUnlessRecovered(server.runs(), pace);
            server.answer();
            out().println(url(address, server.port()));
            err().println("Open that address for the dashboard. Ctrl-C stops the server.");
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** One who listens on every address is also reached by the machine's own name. */
    private List<String> names(InetSocketAddress address) {
        List<String> names = new ArrayList<>(allowedHosts);
        if (address.getAddress().isAnyLocalAddress() && token != null) {
            try {
                names.add(InetAddress.getLocalHost().getHostName());
            } catch (UnknownHostException e) {
                err().println("warning: this machine has no name that resolves; use its address, or --allow-host");
            }
        }
        names.add(host);
        return names;
    }

    private void startUnlessRecovered(Runs runs, Speed pace) {
        int recovered = runs.all().size();
        if (recovered > 0) {
            err().println("Recovering " + recovered + (recovered == 1 ? " run" : " runs") + " from " + data
                    + ", and starting no new one.");
            return;
        }
        runs.start(options.settings(scenarioName, Runs.USUAL_SCENARIO), null, pace, false, setup -> {
            ImportText.print(setup, err());
            setup.warnings().forEach(warning -> err().println("warning: " + warning));
        });
    }

    /** A browser keeps the fragment to itself, so the token reaches no log. */
    private String url(InetSocketAddress address, int bound) {
        String name = address.getAddress().isAnyLocalAddress() ? "127.0.0.1" : host;
        String bracketed = name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
        return "http://" + bracketed + ":" + bound + "/"
                + (token == null ? "" : "#token=" + URLEncoder.encode(token, UTF_8));
    }
}
