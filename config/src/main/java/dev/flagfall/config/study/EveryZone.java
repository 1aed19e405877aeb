package dev.flagfall.config.study;

import dev.flagfall.config.scenario.Entry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A variable that is declared once for every zone, as {@code zones.*.KEY}. */
public final class EveryZone {
    private static final Pattern DECLARED = Pattern.compile("variables\\.zones\\.\\*\\.([^.]+)\\..+");
    private static final Pattern IN_ZONE = Pattern.compile("^zones\\.[^.]+\\.");

    private EveryZone() {}

    /** The same for each zone's variable of one key. Any other key is its own. */
    public static String familyOf(String key) {
        return IN_ZONE.matcher(key).replaceFirst("zones.*.");
    }

    /** Each such variable's entries become those of one for each zone. A zone that has its own keeps that. */
    static Map<String, Entry> expand(Map<String, Entry> entries, List<String> zones) {
        Map<String, Entry> expanded = new LinkedHashMap<>();
        entries.forEach((key, entry) -> {
            Matcher declared = DECLARED.matcher(key);
            if (!declared.matches() || entry.isNull()) {
                expanded.put(key, entry);
                return;
            } else if (zones.isEmpty()) {
                throw entry.refusal("only the market model has zones to vary");
            }
            for (String zone : zones) {
                String name = zone.toLowerCase(Locale.ROOT);
                String own = "variables.zones." + name + "." + declared.group(1) + ".";
                List<String> keys = entries.keySet().stream()
                        .filter(other -> other.startsWith(own))
                        .toList();
                keys.forEach(other -> expanded.put(other, entries.get(other)));
                if (keys.isEmpty()) {
                    expanded.put(
                            key.replace("*", name), entry.withKey(entry.key().replace("*", zone)));
                }
            }
        });
        return expanded;
    }

    /** Variables' lines, with one in place of each run that is the same for all of that many zones. */
    static List<String> collapse(List<String> lines, int zones) {
        List<String> collapsed = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String family = familyOf(lines.get(i));
            boolean all = zones > 1
                    && lines.stream()
                                    .skip(i)
                                    .takeWhile(line -> familyOf(line).equals(family))
                                    .count()
                            == zones;
            collapsed.add(all ? family : lines.get(i));
            i += all ? zones - 1 : 0;
        }
        return collapsed;
    }
}
