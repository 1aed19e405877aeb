package dev.flagfall.config.study;

import dev.flagfall.config.scenario.Entry;
import dev.flagfall.config.scenario.KeyType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every combination of the values of a sweep's keys. */
public record Grid(List<Variable> variables) {
    public static final int MAX_KEYS = 4;
    public static final int MAX_POINTS = 10_000;

    /**
     * Reads specs that are each {@code KEY=FROM:TO:STEP} or {@code KEY=a,b,c}.
     *
     * @param types finds what an entry's key takes
     */
    public static Grid of(String source, List<String> specs, Function<Entry, KeyType> types) {
        Map<String, Variable> variables = new LinkedHashMap<>();
        long points = 1;
        for (String spec : specs) {
            Entry entry = Entry.of(source, spec);
            Variable variable = variable(types.apply(entry), entry);
            points *= variable.levels();
            if (variables.put(variable.key().toLowerCase(Locale.ROOT), variable) != null) {
                throw entry.refusal("is given twice");
            } else if (variables.size() > MAX_KEYS || points > MAX_POINTS) {
                throw entry.refusal("a sweep has at most " + MAX_KEYS + " keys and " + MAX_POINTS + " points");
            }
        }
        return new Grid(List.copyOf(variables.values()));
    }

    private static Variable variable(KeyType type, Entry entry) {
        if (!type.isNumeric() || !entry.text().contains(":")) {
            return Variable.Choices.of(type, entry);
        }
        List<Entry> parts =
                Stream.of(entry.text().split(":", -1)).map(entry::withText).toList();
        if (parts.size() != 3) {
            throw entry.expected("FROM:TO:STEP or a,b,c", List.of());
        }
        return Variable.Span.of(type, parts.get(0), parts.get(1), parts.get(2));
    }

    /** The last key varies fastest. */
    public List<Map<String, String>> policies() {
        List<List<Integer>> points = List.of(List.of());
        for (Variable variable : variables) {
            points = points.stream()
                    .flatMap(start -> IntStream.range(0, variable.levels())
                            .mapToObj(level -> Stream.concat(start.stream(), Stream.of(level))
                                    .toList()))
                    .toList();
        }
        return points.stream().map(levels -> Variable.policy(variables, levels)).toList();
    }
}
