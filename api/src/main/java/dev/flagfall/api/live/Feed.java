package dev.flagfall.api.live;

import java.time.Duration;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.NotUsed;
import org.apache.pekko.japi.Pair;
import org.apache.pekko.stream.javadsl.Source;
import org.apache.pekko.util.ByteString;

/**
 * A run's latest updates, as server-sent events. Readers pull them, and share their bytes, so a reader that stalls
 * holds no memory and never keeps the run waiting. Safe to share between threads.
 */
public final class Feed {
    static final int KEPT = 128;
    private static final Duration SILENCE = Duration.ofSeconds(5);
    private static final ByteString HEARTBEAT = ByteString.fromString(":\n\n");

    /** A heartbeat repeats the id of the update before it. */
    private record Frame(long id, ByteString bytes) {}

    private final NavigableMap<Long, Frame> kept = new TreeMap<>();
    private final Set<CompletableFuture<Optional<Frame>>> waiting = ConcurrentHashMap.newKeySet();

    /** Counted from the wall clock, so that ids go on rising after a restart. */
    private long nextId = System.currentTimeMillis();

    private boolean ended;

    synchronized long nextId() {
        return nextId;
    }

    /** @param json one line */
    synchronized void add(byte[] json) {
        ByteString bytes = ByteString.fromString("id: " + nextId + "\ndata: ")
                .concat(ByteString.fromArrayUnsafe(json))
                .concat(ByteString.fromString("\n\n"));
        Frame frame = new Frame(nextId++, bytes.compact());
        kept.put(frame.id, frame);
        kept.remove(frame.id - KEPT);
        waiting.forEach(reader -> reader.complete(Optional.of(frame)));
    }

    synchronized void end() {
        ended = true;
        waiting.forEach(reader -> reader.complete(Optional.empty()));
    }

    public synchronized boolean endedWith(long id) {
        return ended && id == nextId - 1;
    }

    /** The events after that one. Whenever the next is no longer kept, or never was, they go on from the latest. */
    public Source<ByteString, NotUsed> after(long lastId) {
        Source<ByteString, NotUsed> frames = Source.unfoldAsync(
                lastId, id -> next(id).thenApply(next -> next.map(frame -> Pair.create(frame.id, frame.bytes))));
        // Some clients and proxies pass on no headers until a body begins.
        return Source.single(HEARTBEAT).concat(frames);
    }

    @SuppressWarnings("CollectionUndefinedEquality") // Readers are told apart by identity.
    private synchronized CompletableFuture<Optional<Frame>> next(long id) {
        if (id != nextId - 1) {
            return CompletableFuture.completedFuture(
                    Optional.of(kept.getOrDefault(id + 1, kept.lastEntry().getValue())));
        }
        if (ended) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        CompletableFuture<Optional<Frame>> reader = new CompletableFuture<>();
        waiting.add(reader);
        // The heartbeat also rids a paused run of the readers who have left.
        return reader.completeOnTimeout(Optional.of(new Frame(id, HEARTBEAT)), SILENCE.toSeconds(), TimeUnit.SECONDS)
                .whenComplete((frame, failure) -> waiting.remove(reader));
    }
}
