package dev.flagfall.api.http;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.apache.pekko.http.javadsl.model.HttpEntity;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.apache.pekko.http.javadsl.server.AllDirectives;
import org.apache.pekko.http.javadsl.server.ExceptionHandler;
import org.apache.pekko.http.javadsl.server.PathMatchers;
import org.apache.pekko.http.javadsl.server.RejectionHandler;
import org.apache.pekko.http.javadsl.server.Route;
import org.apache.pekko.http.scaladsl.model.EntityStreamSizeException;
import org.apache.pekko.stream.Materializer;
import org.apache.pekko.util.ByteString;

/** Leads a request past the guards to its endpoint. */
final class Routes extends AllDirectives {
    private static final Duration UPLOAD_TIME = Duration.ofSeconds(30);
    private static final List<HttpHeader> HEADERS = List.of(
            RawHeader.create(
                    "Content-Security-Policy", "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'"),
            RawHeader.create("X-Content-Type-Options", "nosniff"),
            RawHeader.create("Cache-Control", "no-store"));

    private final Access access;
    private final Executor handlers;

    /** @param handlers threads that may wait for a run or a disk */
    Routes(Access access, Executor handlers) {
        this.access = access;
        this.handlers = handlers;
    }

    Route of(List<Endpoint> endpoints) {
        Route any = endpoints.stream().map(this::route).reduce(Route::orElse).orElseThrow();
        Route guarded = extractRequest(request -> {
            access.checkSender(request);
            return handleRejections(RejectionHandler.defaultHandler().mapRejectionResponse(Routes::inJson), () -> any);
        });
        ExceptionHandler failures = ExceptionHandler.newBuilder()
                .matchAny(failure -> complete(Replies.error(failure)))
                .build();
        return respondWithHeaders(HEADERS, () -> handleExceptions(failures, () -> guarded));
    }

    private static HttpResponse inJson(HttpResponse rejection) {
        String sentence = ((HttpEntity.Strict) rejection.entity()).getData().utf8String();
        return Replies.error(rejection.status(), sentence).addHeaders(rejection.getHeaders());
    }

    private Route route(Endpoint endpoint) {
        return template(
                endpoint.path(),
                parameter -> method(
                        endpoint.method(),
                        () -> extractRequestContext(context -> {
                            HttpRequest request = context.getRequest();
                            if (!endpoint.open()) {
                                access.checkToken(request);
                            }
                            return completeWithFuture(body(request, context.getMaterializer())
                                    .thenApplyAsync(
                                            body -> endpoint.handler()
                                                    .apply(new Endpoint.Call(request, parameter, body)),
                                            handlers));
                        })));
    }

    private Route template(String path, Function<String, Route> inner) {
        String[] parts = path.substring(1).split("/\\{\\w+}/?", -1);
        if (parts.length == 1) {
            return path(PathMatchers.separateOnSlashes(parts[0]), () -> inner.apply(""));
        }
        var parameter = PathMatchers.separateOnSlashes(parts[0]).slash(PathMatchers.segment());
        return path(parts[1].isEmpty() ? parameter : parameter.slash(parts[1]), inner);
    }

    private static CompletionStage<ByteString> body(HttpRequest request, Materializer materializer) {
        return request.entity()
                .withSizeLimit(Body.MAX_BYTES)
                .toStrict(UPLOAD_TIME.toMillis(), materializer)
                .handle((entity, failure) -> {
                    if (failure instanceof EntityStreamSizeException) {
                        throw new HttpError(
                                StatusCodes.CONTENT_TOO_LARGE, "A body has at most " + Body.MAX_BYTES + " bytes.");
                    } else if (failure != null) {
                        throw new HttpError(StatusCodes.BAD_REQUEST, "The body did not arrive whole.");
                    }
                    return entity.getData();
                });
    }
}
