package dev.flagfall.config.scenario;

import dev.flagfall.config.InputException;
import dev.flagfall.config.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** New values for some levers, from that time since the run began. */
public record Change(Duration at, SortedMap<String, Object> values) {
    static final String KEY = "changes";
    public static final int MAX_VALUES = 1000;

    public Change {
        values = Collections.unmodifiableSortedMap(values);
    }

    /** Reads a change to a running scenario. Throws an {@link InputException} that names each bad key. */
    public static Change parse(Scenario scenario, Duration at, Map<String, String> texts) {
        String prefix = prefix(at);
        List<String> assignments = new ArrayList<>();
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Levers.of(scenario).forEach(lever -> spellings.put(lever.key(), lever.key()));
        texts.forEach((key, text) -> assignments.add(prefix + spellings.getOrDefault(key, key) + "=" + text));
        Layer layer = Layer.of(Settings.SCENARIO, assignments, new Origin(0, "set", 0, true));
        List<Mistake> mistakes = new ArrayList<>(layer.mistakes());
        mistakes.addAll(mistakes(layer.settings(), scenario));
        layer.settings()
                .forEach(setting -> scenario.pricing()
                        .misfit(setting.value(), scenario.run())
                        .ifPresent(message -> mistakes.add(new Mistake(setting.origin(), setting.key(), message))));
        if (!mistakes.isEmpty()) {
            throw new InputException(mistakes.stream()
                    .map(mistake -> new Mistake(
                            mistake.origin(),
                            mistake.key().replace(prefix, ""),
                            mistake.message().replace(prefix, "")))
                    .map(Mistake::problem)
                    .toList());
        }
        Change change = of(layer.settings()).stream().findFirst().orElseGet(() -> new Change(at, new TreeMap<>()));
        if (change.addTo(scenario).changes().stream()
                        .mapToInt(each -> each.values.size())
                        .sum()
                > MAX_VALUES) {
            throw new InputException(List.of(new Problem("set", 0, null, tooMany())));
        }
        return change;
    }

    /** What goes before a lever's key to schedule it for that time. */
    public static String prefix(Duration at) {
        return KEY + "." + Measure.write(at) + ".";
    }

    /** Gathers settings of the form {@code changes.TIME.KEY}, in order of time. */
    static List<Change> of(List<Setting> settings) {
        Map<Long, SortedMap<String, Object>> byTime = new TreeMap<>();
        for (Setting setting : valued(settings)) {
            String[] parts = setting.key().split("\\.", 3);
            byTime.computeIfAbsent(
                            Measure.DURATION.read(parts[1]).longValue(),
                            time -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
                    .put(parts[2], setting.value());
        }
        return byTime.entrySet().stream()
                .map(entry -> new Change(Duration.ofMillis(entry.getKey()), entry.getValue()))
                .toList();
    }

    /** What is wrong with such settings in view of the scenario that they change. */
    static List<Mistake> mistakes(List<Setting> settings, Scenario scenario) {
        List<Mistake> mistakes = new ArrayList<>();
        List<String> levers =
                Levers.of(scenario).stream().map(Levers.Lever::key).toList();
        List<Setting> valued = valued(settings);
        for (Setting setting : valued) {
            String key = setting.key().split("\\.", 3)[2];
            if (levers.stream().noneMatch(ZoneKeys.citywide(key)::equalsIgnoreCase)) {
                String message = Levers.whyIdle(scenario, key)
                        .orElse("the scenario has no such fleet" + Spelling.hint(Spelling.closest(key, levers)));
                mistakes.add(new Mistake(setting.origin(), setting.key(), message));
            }
        }
        if (valued.size() > MAX_VALUES) {
            mistakes.add(new Mistake(valued.get(MAX_VALUES).origin(), KEY, tooMany()));
        }
        return mistakes;
    }

    private static List<Setting> valued(List<Setting> settings) {
        return settings.stream()
                .filter(setting -> !(setting.value() instanceof Setting.Mark))
                .toList();
    }

    private static String tooMany() {
        return "a run can have at most " + MAX_VALUES + " changed values";
    }

    /** The values by key, as a user would write them. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach(
                (key, value) -> texts.put(key, Settings.SCENARIO.leaf(key).write(value)));
        return texts;
    }

    /** The scenario with these values in place of its own. */
    public Scenario applyTo(Scenario scenario) {
        Scenario changed = scenario;
        for (Map.Entry<String, Object> value : values.entrySet()) {
            changed = changed.with(value.getKey(), value.getValue());
        }
        return changed;
    }

    /** The scenario with this among its changes. It overrides another of the same time, key by key. */
    public Scenario addTo(Scenario scenario) {
        SortedMap<Duration, Change> byTime = new TreeMap<>();
        scenario.changes().forEach(change -> byTime.put(change.at, change));
        if (!values.isEmpty()) {
            byTime.merge(at, this, (earlier, later) -> {
                SortedMap<String, Object> both = new TreeMap<>(earlier.values);
                both.putAll(later.values);
                return new Change(at, both);
            });
        }
        return scenario.with(KEY, List.copyOf(byTime.values()));
    }
}
