package dev.flagfall.config.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Says what is wrong with a key that does not exist: it is misspelled, misplaced, or neither. */
final class UnknownKey {
    private static final List<String> HEADERS = List.of(Document.EXTENDS, Document.VERSION);
    private static final int MOST_SUGGESTIONS = 3;

    private UnknownKey() {}

    /** {@code dotted} is the part that was not found inside {@code shape}, whose own key is {@code key}. */
    static String explain(Shape.Section root, Shape shape, String key, String dotted) {
        if (!(shape instanceof Shape.Section section)) {
            return "unknown key; " + key + " takes a value and has no keys inside";
        }
        if (HEADERS.stream().anyMatch(dotted::equalsIgnoreCase)) {
            return "can be given only once, at the top level of a file";
        }
        Optional<String> meant = endingIn(dotted, section, key)
                .or(() -> respelled(dotted, section, key))
                .or(() -> endingIn(dotted, root, ""))
                .or(() -> endingIn(dotted.substring(dotted.lastIndexOf('.') + 1), root, ""));
        return "unknown key"
                + (meant.isPresent()
                        ? Spelling.hint(meant)
                        : "; expected one of " + String.join(", ", section.names()));
    }

    private static Optional<String> respelled(String dotted, Shape.Section section, String key) {
        String name = dotted.split("\\.", 2)[0];
        String rest = UserText.shortened(dotted.substring(name.length()), 60);
        List<String> known = new ArrayList<>(section.names());
        if (key.isEmpty()) {
            known.addAll(HEADERS);
        }
        return Spelling.closest(name, known).map(meant -> Shape.join(key, meant) + rest);
    }

    private static Optional<String> endingIn(String ending, Shape shape, String key) {
        String suffix = "." + ending.toLowerCase(Locale.ROOT);
        List<String> found = keysInside(shape, key)
                .filter(candidate -> ("." + candidate).toLowerCase(Locale.ROOT).endsWith(suffix))
                .limit(MOST_SUGGESTIONS)
                .toList();
        return found.isEmpty() ? Optional.empty() : Optional.of(String.join(" or ", found));
    }

    private static Stream<String> keysInside(Shape shape, String key) {
        if (shape instanceof Shape.Section section) {
            return section.members().stream().flatMap(member -> {
                String inner = Shape.join(key, member.name());
                return Stream.concat(Stream.of(inner), keysInside(member.shape(), inner));
            });
        }
        return shape instanceof Shape.Named named ? keysInside(named.element(), key + ".NAME") : Stream.empty();
    }
}
