package dev.flagfall.api.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.flagfall.api.live.Refusal;
import dev.flagfall.api.report.Json;
import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import dev.flagfall.config.scenario.BuiltIns;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.apache.pekko.http.javadsl.model.ContentType;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCode;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.apache.pekko.util.ByteString;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers in JSON, for success and for every kind of failure. */
final class Replies {
    private static final Logger LOG = LoggerFactory.getLogger(Replies.class);

    static final ContentType YAML = ContentTypes.parse("application/yaml; charset=utf-8");

    private record BuiltIn(String name, String description) {}

    private record Fault(@Nullable String key, String message) {}

    private record Failure(String error, List<Fault> problems) {}

    private Replies() {}

    static HttpResponse json(Object value) {
        return json(ByteString.fromArrayUnsafe(Json.compact(value)));
    }

    static HttpResponse json(BuiltIns builtIns) {
        return json(builtIns.descriptions().entrySet().stream()
                .map(each -> new BuiltIn(each.getKey(), each.getValue()))
                .toList());
    }

    /** @param name must hold none of a user's text */
    static HttpResponse download(ContentType type, String name, String text) {
        return HttpResponse.create()
                .withEntity(type, text.getBytes(UTF_8))
                .addHeader(RawHeader.create("Content-Disposition", "attachment; filename=\"" + name + "\""));
    }

    static HttpResponse json(ByteString json) {
        return HttpResponse.create().withEntity(ContentTypes.APPLICATION_JSON, json);
    }

    static HttpResponse error(StatusCode status, String sentence) {
        HttpResponse response = json(new Failure(sentence, List.of())).withStatus(status);
        return status.equals(StatusCodes.UNAUTHORIZED)
                ? response.addHeader(RawHeader.create("WWW-Authenticate", "Bearer realm=\"flagfall\""))
                : response;
    }

    static HttpResponse error(Throwable failure) {
        if (failure instanceof CompletionException && failure.getCause() != null) {
            return error(failure.getCause());
        } else if (failure instanceof HttpError error) {
            return error(error.status(), String.valueOf(error.getMessage()));
        } else if (failure instanceof Refusal refusal) {
            return error(statusOf(refusal), String.valueOf(refusal.getMessage()));
        } else if (failure instanceof InputException input) {
            List<Fault> faults = input.problems().stream().map(Replies::fault).toList();
            String sentence = input.problems().stream().map(Problem::toString).collect(Collectors.joining("; "));
            return json(new Failure(sentence, faults)).withStatus(StatusCodes.UNPROCESSABLE_CONTENT);
        } else if (failure instanceof UncheckedIOException) {
            return error(StatusCodes.INTERNAL_SERVER_ERROR, "The server " + failure.getMessage());
        }
        LOG.error("A request failed", failure);
        return error(StatusCodes.INTERNAL_SERVER_ERROR, "This is a fault in flagfall, not in your request: " + failure);
    }

    private static Fault fault(Problem problem) {
        return new Fault(problem.key(), problem.key() == null ? problem.toString() : problem.message());
    }

    private static StatusCode statusOf(Refusal refusal) {
        return switch (refusal.reason()) {
            case NO_SUCH_RUN -> StatusCodes.NOT_FOUND;
            case WRONG_STATUS -> StatusCodes.CONFLICT;
            case NO_ROOM -> StatusCodes.TOO_MANY_REQUESTS;
        };
    }
}
