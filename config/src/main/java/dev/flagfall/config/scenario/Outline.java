package dev.flagfall.config.scenario;

import dev.flagfall.config.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A study's files and options as plain entries.
 *
 * @param layers the most basic first
 */
public record Outline(String name, Reach reach, List<List<Entry>> layers) {
    private static final Pattern STUDY_KEY = Pattern.compile("(?i)(variables|objectives)(\\..*)?");

    /** Whether that built-in or file is a study. Throws an {@link InputException} if it cannot be read. */
    public static boolean isStudy(String builtInNameOrPath) {
        return isStudy(Document.chain(builtInNameOrPath, Reach.ANYWHERE, BuiltIns.SCENARIOS));
    }

    static boolean isStudy(List<Document> chain) {
        return chain.stream()
                .anyMatch(document -> document.body() instanceof Tree.Mapping mapping
                        && mapping.fields().stream()
                                .anyMatch(
                                        field -> STUDY_KEY.matcher(field.name()).matches()));
    }

    public static Outline load(String builtInNameOrPath, Reach reach) {
        return of(Document.chain(builtInNameOrPath, reach, BuiltIns.STUDIES), reach);
    }

    public static Outline parse(String name, String text, Reach reach) {
        return of(Document.chain(name, text, reach, BuiltIns.STUDIES), reach);
    }

    private static Outline of(List<Document> chain, Reach reach) {
        Document last = chain.get(chain.size() - 1);
        if (!isStudy(chain)) {
            throw new InputException(
                    last.source(),
                    0,
                    "is not a study, which names a scenario, variables and objectives; flagfall show "
                            + BuiltIns.STUDIES.list().get(0) + " prints one");
        }
        return new Outline(
                last.name(), reach, chain.stream().map(Outline::entries).toList());
    }

    /** With a layer of options on top. */
    public Outline with(List<Entry> options) {
        List<List<Entry>> more = new ArrayList<>(layers);
        more.add(options.stream().map(entry -> entry.from(reach.folder())).toList());
        return new Outline(name, reach, more);
    }

    /** The values of YAML that flagfall wrote, by dotted key in any letter case. */
    public static Map<String, String> values(String yaml) {
        Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        entries(new Document("", "scenario", Path.of(""), Tree.parse("scenario", yaml))).stream()
                .filter(entry -> !entry.text().isEmpty())
                .forEach(entry -> values.put(entry.key(), entry.text()));
        return values;
    }

    private static List<Entry> entries(Document document) {
        if (!(document.body() instanceof Tree.Mapping mapping)) {
            throw new InputException(document.source(), 0, "expected lines of KEY: VALUE");
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        flatten(document, "", mapping, entries);
        // Order has no meaning in a file, so a null clears only what is inherited.
        return entries.values().stream()
                .sorted(Comparator.comparing(entry -> !entry.isNull()))
                .toList();
    }

    private static void flatten(Document document, String section, Tree.Mapping mapping, Map<String, Entry> entries) {
        for (Tree.Field field : mapping.fields()) {
            String key = Shape.join(section, field.name());
            Tree value = field.value();
            if (value instanceof Tree.Mapping inner) {
                if (!inner.fields().isEmpty()) {
                    flatten(document, key, inner, entries);
                    continue;
                }
                value = new Tree.Blank();
            }
            Entry entry =
                    new Entry(key, value, new Origin(0, document.source(), field.line(), false), document.folder());
            Entry first = entries.put(key.toLowerCase(Locale.ROOT), entry);
            if (first != null) {
                throw entry.refusal("is given twice, first on line " + first.origin.line());
            }
        }
    }
}
