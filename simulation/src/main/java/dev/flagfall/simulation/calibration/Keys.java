package dev.flagfall.simulation.calibration;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.Place;
import dev.flagfall.simulation.market.MarketChecks;
import java.util.LinkedHashMap;
import java.util.Map;

/** The keys that a calibration has settled so far, over those that the user gave, with a note on where each comes from. */
final class Keys {
    private final Settings given;
    private final Place place;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, String> notes = new LinkedHashMap<>();

    Keys(Settings given, Place place) {
        this.given = given;
        this.place = place;
    }

    boolean isGiven(String key) {
        return given.has(key);
    }

    /** Replaces what the user gave. An empty value unsets the key. */
    void set(String key, String value) {
        values.put(key, value);
    }

    void set(String key, String value, String note) {
        set(key, value);
        note(key, note);
    }

    /** Leaves what the user gave. */
    void offer(String key, String value, String note) {
        if (!isGiven(key)) {
            set(key, value, note);
        }
    }

    /** On a key or a section. */
    void note(String key, String note) {
        if (!note.isEmpty()) {
            notes.put(key, note);
        }
    }

    Map<String, String> notes() {
        return notes;
    }

    Settings settings() {
        return given.with(
                "calibrate",
                values.entrySet().stream()
                        .map(key -> key.getKey() + "=" + key.getValue())
                        .toList());
    }

    Scenario scenario() {
        return settings().bind(scenario -> MarketChecks.of(scenario, place));
    }
}
