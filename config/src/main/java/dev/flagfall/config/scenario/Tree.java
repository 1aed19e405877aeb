package dev.flagfall.config.scenario;

import dev.flagfall.config.InputException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A YAML or JSON document as text with line numbers, before any key has a meaning. */
sealed interface Tree {
    int MAX_CHARACTERS = 250_000;
    int MAX_DEPTH = 20;
    int MAX_KEYS = 5_000;
    int MAX_ALIASES = 50;

    record Text(String text) implements Tree {}

    record Mapping(List<Field> fields) implements Tree {}

    record Sequence(List<Tree> items) implements Tree {}

    /** An explicit {@code null}. */
    record Null() implements Tree {}

    /** Nothing after the colon, as when all the keys of a section are commented out. */
    record Blank() implements Tree {}

    record Field(String name, int line, Tree value) {}

    /** Tells JSON by its opening, since a YAML file may begin with a brace too. */
    static Tree parse(String source, String written) {
        // Text copied from a web page may have no-break spaces around its keys, and a code fence.
        String text = Pattern.compile("(?m)^\\h*+(?:[\\w.-]++:\\h*+)?")
                .matcher(written.replaceAll("(?m)^```\\w* *$", ""))
                .replaceAll(key -> key.group().replace('\u00A0', ' '));
        String start = text.lines()
                .dropWhile(line -> line.isBlank() || line.stripLeading().startsWith("//"))
                .collect(Collectors.joining())
                .stripLeading();
        boolean json = start.startsWith("/*") || start.matches("(?s)\\{\\s*+[\"/].*");
        return json ? new JsonSyntax(source).parse(text) : new YamlSyntax(source).parse(text);
    }

    static void checkLimits(String source, int line, int depth, int keys) {
        if (depth > MAX_DEPTH) {
            throw new InputException(source, line, "is nested more than " + MAX_DEPTH + " levels deep");
        }
        if (keys > MAX_KEYS) {
            throw new InputException(source, line, "has more than " + MAX_KEYS + " keys and items");
        }
    }
}
