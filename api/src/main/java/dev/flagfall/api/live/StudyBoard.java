package dev.flagfall.api.live;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.flagfall.api.report.Json;
import dev.flagfall.api.report.PolicyPoint;
import dev.flagfall.api.report.StudyResult;
import dev.flagfall.api.study.Countdown;
import dev.flagfall.api.study.Meter;
import dev.flagfall.api.study.StoredStudy;
import dev.flagfall.config.study.Study;
import dev.flagfall.optimizer.study.Logbook;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a study on the server shows. It reads the study's logbook, and never waits for an evaluation. */
final class StudyBoard {
    static final int MOST_STREAMED = 200;
    private static final long NANOS_BETWEEN_UPDATES = 500_000_000;

    enum State {
        QUEUED,
        RUNNING,
        PAUSED,
        FINISHED,
        FAILED,
        STOPPED
    }

    private final long id;
    private Feed feed = new Feed();
    private @Nullable StoredStudy stored;
    private @Nullable Logbook logbook;
    private State state = State.QUEUED;
    private @Nullable String error;
    private @Nullable Countdown countdown;
    private long shown;

    StudyBoard(long id) {
        this.id = id;
    }

    synchronized void follow(Logbook book) {
        stored = StoredStudy.of(book.header());
        logbook = book;
    }

    synchronized void show(State next, @Nullable String why) {
        if (state == State.FAILED) {
            feed = new Feed();
        }
        state = next;
        error = why;
        countdown = null;
        publish();
        if (next == State.FINISHED || next == State.FAILED || next == State.STOPPED) {
            feed.end();
        }
    }

    /** As a {@link Meter}. */
    synchronized Runnable begin(String task, int done, int steps) {
        Countdown begun = new Countdown(done, steps);
        countdown = begun;
        publish();
        return () -> step(begun);
    }

    private synchronized void step(Countdown begun) {
        begun.step();
        if (System.nanoTime() - shown >= NANOS_BETWEEN_UPDATES) {
            publish();
        }
    }

    private void publish() {
        List<PolicyPoint> front = stored == null || logbook == null ? List.of() : stored.front(logbook);
        feed.add(Json.compact(summary()
                .putPOJO("front", front.subList(Math.max(0, front.size() - MOST_STREAMED), front.size()))));
        shown = System.nanoTime();
    }

    synchronized ObjectNode summary() {
        int budget = stored == null || logbook == null ? 0 : stored.budget(logbook);
        return JsonNodeFactory.instance
                .objectNode()
                .put("id", Long.toString(id))
                .put("study", stored == null ? "unknown" : stored.header().name())
                .put("status", Study.word(state))
                .put("error", error)
                .put("evaluated", logbook == null ? 0 : logbook.evaluated(budget))
                .put("budget", budget)
                .put(
                        "secondsLeft",
                        countdown == null
                                ? null
                                : countdown.left().map(Duration::toSeconds).orElse(null));
    }

    synchronized State state() {
        return state;
    }

    synchronized Feed feed() {
        return feed;
    }

    /** None if its journal cannot be read. */
    synchronized Optional<Supplier<StudyResult>> result(boolean withEffects) {
        StoredStudy study = stored;
        Logbook book = logbook;
        return study == null || book == null ? Optional.empty() : Optional.of(() -> study.result(book, withEffects));
    }
}
