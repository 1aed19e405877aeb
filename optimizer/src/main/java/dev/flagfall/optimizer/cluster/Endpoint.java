package dev.flagfall.optimizer.cluster;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.flagfall.config.InputException;
import dev.flagfall.optimizer.replication.Replicator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pekko.actor.Address;
import org.jspecify.annotations.Nullable;

/**
 * Where one machine listens.
 *
 * @param port 0 for any free one
 * @param certificate null only on loopback
 */
public record Endpoint(InetAddress host, int port, @Nullable Path certificate) {
    private static final Pattern HOST_AND_PORT = Pattern.compile("(.+):(\\d{1,5})");
    private static final int MAX_PORT = 65_535;

    /** Throws an {@link InputException} that names the option. */
    public static Endpoint parse(String option, String text, @Nullable Path certificate) {
        Matcher parts = HOST_AND_PORT.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > MAX_PORT) {
            throw new InputException(option, 0, "expected HOST:PORT, as in 127.0.0.1:7355, found " + text);
        }
        InetAddress host;
        try {
            host = InetAddress.getByName(parts.group(1));
        } catch (UnknownHostException e) {
            throw new InputException(option, 0, parts.group(1) + " is not a known name or an address");
        }
        if (host.isAnyLocalAddress()) {
            throw new InputException(
                    option,
                    0,
                    "expected the one address by which the other machines reach this one, found " + parts.group(1));
        }
        if (certificate != null) {
            Certificate.check(certificate);
        } else if (!host.isLoopbackAddress()) {
            throw new InputException(
                    option,
                    0,
                    "any address but loopback needs --certificate FILE. Make one with flagfall certificate FILE, and copy it to each machine");
        }
        return new Endpoint(host, Integer.parseInt(parts.group(2)), certificate);
    }

    /** Any free port of the address from which this machine reaches that one. Finding it sends nothing. */
    public Endpoint wayBack() {
        try (DatagramSocket route = new DatagramSocket()) {
            route.connect(host, port);
            return new Endpoint(route.getLocalAddress(), 0, certificate);
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("--join", 0, "this machine has no route to " + this);
        }
    }

    /** Pekko would fail with a stack trace. */
    void checkFree(String option) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            throw new InputException(option, 0, "cannot listen on " + this + ": " + e.getMessage());
        }
    }

    /** Numeric, since Pekko takes two names of a machine for two machines. */
    private String hostText() {
        String number = host.getHostAddress();
        return number.contains(":") ? "[" + number + "]" : number;
    }

    Address address() {
        return new Address("pekko", Replicator.SYSTEM, hostText(), port);
    }

    Config config() {
        Map<String, Object> artery =
                new LinkedHashMap<>(Map.of("canonical.hostname", hostText(), "canonical.port", port));
        if (certificate != null) {
            artery.put("transport", "tls-tcp");
            for (String store : List.of("key-store", "trust-store")) {
                artery.put(
                        "ssl.config-ssl-engine." + store,
                        certificate.toAbsolutePath().toString());
                artery.put("ssl.config-ssl-engine." + store + "-password", Certificate.PASSWORD);
            }
            artery.put("ssl.config-ssl-engine.key-password", Certificate.PASSWORD);
        }
        return ConfigFactory.parseMap(artery)
                .atPath("pekko.remote.artery")
                .withFallback(ConfigFactory.parseResources(Endpoint.class, "pekko.conf"));
    }

    @Override
    public String toString() {
        return hostText() + ":" + port;
    }
}
