package dev.flagfall.api.http;

import java.util.function.Function;
import org.apache.pekko.http.javadsl.model.HttpMethod;
import org.apache.pekko.http.javadsl.model.HttpMethods;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.util.ByteString;

/**
 * One method on one path.
 *
 * @param path as OpenAPI writes it, with at most one parameter
 * @param open whether it needs no token
 * @param handler may block
 */
record Endpoint(HttpMethod method, String path, boolean open, Function<Call, HttpResponse> handler) {
    static Endpoint unguarded(String path, Function<Call, HttpResponse> handler) {
        return new Endpoint(HttpMethods.GET, path, true, handler);
    }

    static Endpoint guarded(HttpMethod method, String path, Function<Call, HttpResponse> handler) {
        return new Endpoint(method, path, false, handler);
    }

    /** @param parameter the path's, or empty */
    record Call(HttpRequest request, String parameter, ByteString body) {}
}
