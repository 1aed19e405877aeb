package dev.flagfall.api.live;

import dev.flagfall.api.metrics.Metrics;
import dev.flagfall.api.metrics.RunMeters;
import dev.flagfall.api.report.Json;
import dev.flagfall.config.scenario.Scenario;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a run shows: its latest snapshot, its feed, its history and its meters. Reading it never waits for a step. */
final class Board {
    private final String id;
    private final Charter charter;
    private final RunMeters meters;
    private final Feed feed = new Feed();
    private final History history;
    private Snapshot latest;

    /** The id of the update with which the levers or the changes last differed. */
    private long revision = feed.nextId();

    /** @param last the mark up to which the run is to be replayed */
    Board(String id, Charter charter, Scenario scenario, Mark last, Metrics metrics) {
        this.id = id;
        this.charter = charter;
        meters = metrics.open(id, charter.name(), scenario.currency());
        history = new History(scenario.run().step().toMillis(), last.time());
        latest = Snapshot.blank(scenario, last.speed());
        show(latest);
    }

    synchronized void show(Snapshot snapshot) {
        if (!snapshot.hasPolicyOf(latest)) {
            revision = feed.nextId();
        }
        latest = snapshot;
        meters.show(snapshot.reading(), snapshot.status().toString(), snapshot.lagSeconds());
        feed.add(Json.compact(update()));
        if (snapshot.status().isOver()) {
            feed.end();
        }
    }

    private Map<String, @Nullable Object> update() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("id", id);
        json.put("name", charter.name());
        json.put("scenario", charter.scenarioName());
        json.put("warnings", charter.warnings());
        json.put("revision", revision);
        json.putAll(latest.figures());
        return json;
    }

    synchronized Object json() {
        Map<String, @Nullable Object> json = update();
        json.putAll(latest.policy());
        return json;
    }

    synchronized Snapshot latest() {
        return latest;
    }

    Feed feed() {
        return feed;
    }

    History history() {
        return history;
    }

    RunMeters meters() {
        return meters;
    }

    void close() {
        feed.end();
        meters.close();
    }
}
