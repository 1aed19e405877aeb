package dev.flagfall.config.study;

import dev.flagfall.config.scenario.Entry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lays a study's files and options over one another. A null removes a key with all that is inside it. */
final class StudyLayers {
    private static final Pattern SPAN = Pattern.compile("variables\\.(.+)\\.(from|to|step|schedule|maxchange|tiedto)");

    private StudyLayers() {}

    /** The last word on each key outside the scenario, under that key in lower case with any shorthand spelled out. */
    static Map<String, Entry> merge(List<List<Entry>> layers) {
        Map<String, Entry> merged = new LinkedHashMap<>();
        for (List<Entry> layer : layers) {
            List<Entry> own = layer.stream().filter(StudyLayers::counts).toList();
            own.forEach(entry -> merged.keySet().removeIf(replacedBy(inFull(entry))));
            for (Entry entry : own) {
                String key = inFull(entry);
                if (!entry.isNull()) {
                    merged.put(key, entry);
                } else if (!merged.keySet().removeIf(old -> old.equals(key) || old.startsWith(key + "."))
                        && !StudySettings.SECTIONS.contains(key)
                        && !key.startsWith("recommend.")) {
                    // Blank, it is refused by name if it is no key that can be left out.
                    merged.put(key, entry);
                }
            }
        }
        return merged;
    }

    private static boolean counts(Entry entry) {
        String key = entry.key().toLowerCase(Locale.ROOT);
        boolean emptySection =
                StudySettings.SECTIONS.contains(key) && entry.text().isEmpty() && !entry.isNull();
        // An empty horizon is one with the defaults.
        return (!emptySection || key.equals(HorizonReader.SECTION))
                && !StudySettings.section(key).equals(StudySettings.SCENARIO);
    }

    private static String inFull(Entry entry) {
        String key = entry.key().toLowerCase(Locale.ROOT);
        if (entry.isNull()) {
            return key;
        } else if (key.startsWith("variables.")
                && !key.endsWith(".choices")
                && (!SPAN.matcher(key).matches() || (entry.isList() && key.endsWith(".step")))) {
            return key + ".choices";
        }
        return key.startsWith("objectives.") && !key.matches(".*\\.(goal|reference|sum(\\..*)?)") ? key + ".goal" : key;
    }

    /** There is one rule and one start, and a variable has either a span or choices. */
    private static Predicate<String> replacedBy(String key) {
        Matcher span = SPAN.matcher(key);
        if (StudySettings.section(key).equals("recommend")) {
            return old -> StudySettings.section(old).equals("recommend");
        } else if (key.equals("search.start")) {
            return old -> old.startsWith("search.start.");
        } else if (span.matches()) {
            return ("variables." + span.group(1) + ".choices")::equals;
        }
        return old -> SPAN.matcher(old).matches()
                && old.replaceFirst("\\w+$", "choices").equals(key);
    }
}
