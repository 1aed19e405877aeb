package dev.flagfall.config.scenario;

import dev.flagfall.config.InputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** One value of a file or an option, under its whole dotted key, before that key has a meaning. */
public final class Entry {
    private final String key;
    final Tree value;
    final Origin origin;
    /** Where a relative path in it starts. */
    final Path folder;

    Entry(String key, Tree value, Origin origin, Path folder) {
        this.key = key;
        this.value = value;
        this.origin = origin;
        this.folder = folder;
    }

    /** An option's value. Nothing, like the word null, unsets the key. */
    public static Entry of(String source, String key, String text) {
        boolean unset = text.isBlank() || text.strip().equalsIgnoreCase("null");
        Tree value = unset ? new Tree.Null() : new Tree.Text(text.strip());
        return new Entry(key.strip(), value, new Origin(0, source, 0, true), Path.of(""));
    }

    /** From {@code KEY=VALUE}. */
    public static Entry of(String source, String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new InputException(source, 0, "expected KEY=VALUE, found " + UserText.quoted(assignment));
        }
        return of(source, assignment.substring(0, equals), assignment.substring(equals + 1));
    }

    public String key() {
        return key;
    }

    public Entry withKey(String other) {
        return new Entry(other, value, origin, folder);
    }

    public Entry withText(String text) {
        return new Entry(key, new Tree.Text(text), origin, folder);
    }

    Entry from(Path start) {
        return new Entry(key, value, origin, start);
    }

    /** If it names a folder within reach, the same entry for that file in the folder. */
    public Entry inFolder(String file, Reach reach) {
        try {
            Path named = Document.resolve(folder, text()).normalize();
            if (text().isEmpty() || !reach.allows(named) || !Files.isDirectory(named)) {
                return this;
            }
            if (!Files.exists(named.resolve(file))) {
                throw refusal(
                        UserText.quoted(text()) + " has no " + file + "; expected the folder of a finished study");
            }
            return withText(Path.of(text(), file).toString());
        } catch (InvalidPathException e) {
            return this;
        }
    }

    public boolean isNull() {
        return value instanceof Tree.Null;
    }

    public boolean isList() {
        return text().startsWith("[");
    }

    /** Empty where there is no value. A list is written as {@code [a, b]}. */
    public String text() {
        return text(value);
    }

    private static String text(Tree tree) {
        if (tree instanceof Tree.Sequence list) {
            return list.items().stream().map(Entry::text).toList().toString();
        } else if (tree instanceof Tree.Mapping) {
            return "{...}";
        }
        return tree instanceof Tree.Text text ? text.text().strip() : "";
    }

    /** Those of a list, or of text with commas. */
    public List<Entry> items() {
        Stream<String> texts = value instanceof Tree.Sequence list
                ? list.items().stream().map(Entry::text)
                : Stream.of(text().replaceAll("^\\[|]$", "").split(",", -1));
        return texts.map(this::withText).toList();
    }

    public InputException refusal(String message) {
        return new InputException(List.of(new Mistake(origin, key, message).problem()));
    }

    /** A refusal that quotes the value, and suggests the word that was probably meant. */
    public InputException expected(String what, Collection<String> words) {
        String found = text().isEmpty() ? "nothing" : UserText.quoted(text());
        return refusal("expected " + what + ", found " + found + Spelling.hint(Spelling.closest(text(), words)));
    }
}
