package dev.flagfall.api.cli;

import dev.flagfall.api.setup.FileFacts;
import dev.flagfall.config.formats.FileKind;
import dev.flagfall.config.formats.NetworkFile;
import dev.flagfall.config.formats.TripFile;
import dev.flagfall.config.formats.trips.TripReader;
import dev.flagfall.config.formats.trips.ZonePolygons;
import dev.flagfall.config.scenario.Demand;
import dev.flagfall.config.scenario.ScenarioText;
import dev.flagfall.config.scenario.Settings;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code check} says of trips and zone polygons. It keeps the last polygons, for the trips after them. */
final class TripCheck {
    private final List<String> assignments;
    private @Nullable String zones;

    /** Of the assignments, only those of the demand count. */
    TripCheck(List<String> assignments, @Nullable String zones) {
        this.assignments = assignments.stream()
                .filter(assignment -> assignment.toLowerCase(Locale.ROOT).startsWith("demand."))
                .toList();
        this.zones = zones;
    }

    /** A table whose columns the user has mapped is one of trips, though its names may suggest another kind. */
    FileKind kindOf(String file) {
        FileKind kind = FileKind.of(Path.of(file));
        boolean mapped = kind != FileKind.SCENARIO
                && kind != FileKind.ZONES
                && !assignments.isEmpty()
                && demand(file).describesTable();
        return mapped && TripReader.fits(Path.of(file), demand(file)) ? FileKind.TRIPS : kind;
    }

    void trips(String file, @Nullable NetworkFile network, Map<String, Object> facts, PrintWriter text) {
        TripFile trips = TripReader.read(List.of(Path.of(file)), demand(file), network);
        facts.putAll(FileFacts.of(trips));
        ImportText.print(file, trips.report(), text);
        text.println("  Pickups run from " + ScenarioText.time(trips.first()) + " to " + ScenarioText.time(trips.last())
                + ".");
    }

    void zones(String file, Map<String, Object> facts, PrintWriter text) {
        ZonePolygons polygons = ZonePolygons.read(Path.of(file), demand(file).format());
        zones = file;
        facts.putAll(FileFacts.of(polygons));
        ImportText.print(file, polygons.report(), text);
    }

    /** The keys of trips need a network to be named, but it is not read. */
    private Demand demand(String file) {
        return Settings.empty()
                .with("check", List.of("city.network=" + file, "demand.trips=" + file))
                .with("--zones", zones == null ? List.of() : List.of("demand.zones=" + zones))
                .with("--set", assignments)
                .bind()
                .demand();
    }
}
