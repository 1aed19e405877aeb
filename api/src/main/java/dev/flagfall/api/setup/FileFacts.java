package dev.flagfall.api.setup;

import dev.flagfall.config.formats.ImportReport;
import dev.flagfall.config.formats.LinkFile;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.formats.gtfs.GtfsFeed;
import dev.flagfall.config.formats.od.OdFile;
import dev.flagfall.config.formats.trips.ZonePolygons;
import dev.flagfall.config.scenario.ScenarioText;
import java.util.LinkedHashMap;
import java.util.Map;

/** What {@code check --json} says of a data file. */
public final class FileFacts {
    private FileFacts() {}

    public static Map<String, Object> of(NetworkFile file) {
        Map<String, Object> facts = new LinkedHashMap<>(Map.of("kind", "network"));
        facts.put("nodes", file.network().nodes());
        facts.put("links", file.network().links());
        file.counts().forEach((things, count) -> facts.put(things + "InFile", count));
        return add(file.report(), facts);
    }

    public static Map<String, Object> of(LinkFile file) {
        Map<String, Object> facts = new LinkedHashMap<>(Map.of("kind", "network"));
        facts.put("nodes", file.network().nodes().size());
        facts.put("links", file.network().links().size());
        file.counts().forEach((things, count) -> facts.put(things + "InFile", count));
        return add(file.report(), facts);
    }

    public static Map<String, Object> of(OdFile file) {
        Map<String, Object> facts = new LinkedHashMap<>(Map.of("kind", "odTable"));
        facts.put("rows", file.entries());
        facts.put("kept", file.table().pairs().size());
        facts.put("trips", file.table().total());
        return add(file.report(), facts);
    }

    /** Adds how a file was read, and returns the facts. */
    public static Map<String, Object> add(ImportReport report, Map<String, Object> facts) {
        facts.put("readings", report.readings());
        facts.put("report", report.entries());
        return facts;
    }

    public static Map<String, Object> of(GtfsFeed feed) {
        Map<String, Object> facts = new LinkedHashMap<>(Map.of("kind", "gtfs"));
        facts.putAll(feed.counts());
        facts.put("first", feed.firstDate().toString());
        facts.put("last", feed.lastDate().toString());
        facts.put("report", feed.report().entries());
        return facts;
    }

    public static Map<String, Object> of(TripFile file) {
        Map<String, Object> facts = new LinkedHashMap<>(Map.of("kind", "trips"));
        facts.put("rows", file.rows());
        facts.put("kept", file.kept());
        facts.put("first", ScenarioText.time(file.first()));
        facts.put("last", ScenarioText.time(file.last()));
        return add(file.report(), facts);
    }

    public static Map<String, Object> of(ZonePolygons file) {
        Map<String, Object> facts = new LinkedHashMap<>(Map.of("kind", "zones"));
        facts.put("features", file.features());
        facts.put("zones", file.zones());
        return add(file.report(), facts);
    }
}
