package dev.flagfall.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.flagfall.config.InputException;
import java.net.InetAddress;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.jspecify.annotations.Nullable;

/**
 * Who may use a server. Checking the host keeps out a web page that has its own name resolve to this machine, and
 * checking the origin keeps out one that sends its requests here openly.
 *
 * @param token null where none is needed
 * @param names the hosts that mean this server, beside those of loopback, in lower case
 * @param exposed whether it can be reached from other machines, and so by any numeric address, which no page can forge
 */
public record Access(@Nullable String token, Set<String> names, boolean exposed) {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final Pattern NUMERIC = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[\\da-f:.]+]");
    private static final Pattern PORT = Pattern.compile(":\\d+$");
    private static final Pattern BEARER = Pattern.compile("(?i)Bearer +(\\S+)");

    /** Throws an {@link InputException} if the token is unusable, or is missing where other machines can connect. */
    public static Access of(InetAddress address, @Nullable String token, Collection<String> names) {
        if (token == null && !address.isLoopbackAddress()) {
            throw new InputException("--host", 0, "an address other than loopback needs --token or FLAGFALL_TOKEN");
        }
        if (token != null && !token.matches("[!-~]{1,1000}")) {
            throw new InputException("--token", 0, "expected 1 to 1000 ASCII characters, without spaces");
        }
        Set<String> hosts = names.stream().map(Access::hostOf).collect(Collectors.toUnmodifiableSet());
        return new Access(token, hosts, !address.isLoopbackAddress());
    }

    void checkSender(HttpRequest request) {
        String authority = header(request, "Host").orElse("");
        String host = hostOf(authority);
        if (!LOOPBACK.matcher(host).matches()
                && !names.contains(host)
                && !(exposed && NUMERIC.matcher(host).matches())) {
            throw new HttpError(
                    StatusCodes.FORBIDDEN,
                    "The Host header does not name this server. Start it with --allow-host NAME to add a name.");
        }
        if (!header(request, "Origin")
                .map(origin -> origin.replaceFirst("^https?://", "").equalsIgnoreCase(authority))
                .orElse(true)) {
            throw new HttpError(StatusCodes.FORBIDDEN, "Requests from a page of another origin are refused.");
        }
    }

    void checkToken(HttpRequest request) {
        if (token == null) {
            return;
        }
        Matcher bearer = BEARER.matcher(header(request, "Authorization").orElse(""));
        // The time that this takes depends on the length of its first argument alone.
        if (!bearer.matches() || !MessageDigest.isEqual(bearer.group(1).getBytes(UTF_8), token.getBytes(UTF_8))) {
            throw new HttpError(
                    StatusCodes.UNAUTHORIZED, "This server needs its token, as Authorization: Bearer TOKEN.");
        }
    }

    private static String hostOf(String authority) {
        return PORT.matcher(authority).replaceFirst("").toLowerCase(Locale.ROOT);
    }

    static Optional<String> header(HttpRequest request, String name) {
        return request.getHeader(name).map(HttpHeader::value);
    }
}
