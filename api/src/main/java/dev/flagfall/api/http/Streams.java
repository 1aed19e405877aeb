package dev.flagfall.api.http;

import dev.flagfall.api.live.Feed;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.pekko.http.javadsl.model.HttpEntities;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.MediaTypes;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.headers.RawHeader;
import org.apache.pekko.stream.javadsl.Source;
import org.apache.pekko.util.ByteString;

/** Serves feeds as server-sent events, and counts those that are open. */
final class Streams {
    static final int MAX_OPEN = 1000;

    private final AtomicInteger open = new AtomicInteger();

    int open() {
        return open.get();
    }

    HttpResponse respond(Feed feed, HttpRequest request) {
        if (open() >= MAX_OPEN) {
            throw new HttpError(
                    StatusCodes.TOO_MANY_REQUESTS, "The limit of " + MAX_OPEN + " open streams is reached.");
        }
        long lastId = Access.header(request, "Last-Event-ID")
                .filter(id -> id.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .orElse(0L);
        if (feed.endedWith(lastId)) {
            // This alone stops a browser from reconnecting.
            return HttpResponse.create().withStatus(StatusCodes.NO_CONTENT);
        }
        // Counted once it flows, since a response to a client that has left is never started, and so never ends.
        Source<ByteString, ?> events = feed.after(lastId).watchTermination((unused, done) -> {
            open.incrementAndGet();
            return done.whenComplete((result, failure) -> open.decrementAndGet());
        });
        return HttpResponse.create()
                .withEntity(HttpEntities.createChunked(MediaTypes.TEXT_EVENT_STREAM.toContentType(), events))
                .addHeader(RawHeader.create("X-Accel-Buffering", "no"));
    }
}
