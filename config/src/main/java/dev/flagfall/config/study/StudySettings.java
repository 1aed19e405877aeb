package dev.flagfall.config.study;

import dev.flagfall.config.InputException;
import dev.flagfall.config.scenario.Entry;
import dev.flagfall.config.scenario.KeyType;
import dev.flagfall.config.scenario.Outline;
import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A study before it is checked: its files and options, laid over one another. It is immutable. */
public final class StudySettings {
    public static final String USUAL = "hangzhou-regulation";

    static final String SCENARIO = "scenario";

    static final List<String> SECTIONS = List.of(
            "description",
            SCENARIO,
            "variables",
            "objectives",
            "constraints",
            "recommend",
            "search",
            HorizonReader.SECTION);

    private static final String IN_SCENARIO = SCENARIO + ".";

    private final Outline outline;

    private StudySettings(Outline outline) {
        this.outline = outline;
    }

    /** Throws an {@link InputException} if a file cannot be read. Mistakes in keys wait for {@link #bind}. */
    public static StudySettings load(String builtInNameOrPath, Reach reach) {
        return new StudySettings(Outline.load(builtInNameOrPath, reach));
    }

    public static StudySettings parse(String name, String text, Reach reach) {
        return new StudySettings(Outline.parse(name, text, reach));
    }

    /** Adds a layer of {@code KEY=VALUE}. */
    public StudySettings with(String source, List<String> assignments) {
        return new StudySettings(outline.with(
                assignments.stream().map(each -> Entry.of(source, each)).toList()));
    }

    /** What a key takes that a sweep varies. A scenario's key may come without its {@code scenario.}. */
    public static KeyType typeOf(Entry entry) {
        if (inScenario(entry)) {
            return KeyType.ofScenario(entry.key().substring(IN_SCENARIO.length()), entry);
        } else if (!isOwn(entry.key())) {
            return KeyType.ofScenario(entry.key(), entry);
        }
        boolean numbers = entry.text().matches("[-+\\d.eE:, ]+");
        return numbers ? KeyType.number(entry.key()) : KeyType.text(entry.key());
    }

    /** Adds a layer of values for keys that {@link #typeOf} found. */
    public StudySettings with(String source, Map<String, String> values) {
        List<String> assignments = new ArrayList<>();
        values.forEach((key, value) -> assignments.add((isOwn(key) ? "" : IN_SCENARIO) + key + "=" + value));
        return with(source, assignments);
    }

    private static boolean isOwn(String key) {
        return SECTIONS.contains(section(key));
    }

    /** The first word of a key, in lower case. */
    static String section(String key) {
        return key.split("\\.", 2)[0].toLowerCase(Locale.ROOT);
    }

    /** Today's policy. A layer that names another scenario drops what earlier ones changed in theirs. */
    public Settings scenario() {
        Entry base = null;
        List<List<Entry>> changes = new ArrayList<>();
        for (List<Entry> layer : outline.layers()) {
            for (Entry entry : layer) {
                if (namesScenario(entry)) {
                    base = entry;
                    changes.clear();
                }
            }
            changes.add(layer.stream()
                    .filter(entry -> inScenario(entry) && !namesScenario(entry))
                    .map(entry -> entry.withKey(entry.key().substring(IN_SCENARIO.length())))
                    .filter(entry -> !entry.key().equalsIgnoreCase("formatVersion"))
                    .toList());
        }
        Settings settings = base == null ? Settings.empty(outline.reach()) : Settings.load(base, outline.reach());
        for (List<Entry> layer : changes) {
            settings = settings.with(layer);
        }
        if (base == null
                && settings.model() == Scenario.Model.MARKET
                && !settings.has("fleets")
                && !settings.has("demand.trips")) {
            throw Entry.of(outline.name(), SCENARIO, "")
                    .refusal("is missing; expected a built-in name, a file, or a scenario's keys");
        }
        return settings;
    }

    private static boolean namesScenario(Entry entry) {
        return entry.key().matches("(?i)scenario(\\.extends)?");
    }

    private static boolean inScenario(Entry entry) {
        return section(entry.key()).equals(SCENARIO) && entry.key().contains(".");
    }

    /**
     * Throws an {@link InputException} with every mistake.
     *
     * @param units of the scenario's KPIs, by name
     * @param check throws an {@link InputException} if the scenario refuses those values of its keys
     */
    public Study bind(Map<String, String> units, Consumer<Map<String, String>> check) {
        return bind(() -> scenario().bind(), List.of(), units, check);
    }

    /** The same, for a scenario that has values from its files, and zones of those names. */
    public Study bind(
            Supplier<Scenario> today,
            List<String> zones,
            Map<String, String> units,
            Consumer<Map<String, String>> check) {
        return new StudyReader(outline, today, zones, units, check).read();
    }
}
