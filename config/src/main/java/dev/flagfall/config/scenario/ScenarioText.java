package dev.flagfall.config.scenario;

import dev.flagfall.config.city.TripTable;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes scenarios and their values in the spelling that {@link Settings} reads. */
public final class ScenarioText {
    private static final Pattern PLAIN = Pattern.compile("(?i)(?!(null|true|false|yes|no|on|off|y|n)$)[a-z/][\\w/.-]*");

    private static final int WIDTH = 118;

    private record Notes(Predicate<String> shown, Map<String, String> byKey, Path folder) {}

    private final Scenario scenario;
    private final @Nullable Notes notes;
    private final boolean comments;
    private final StringBuilder out = new StringBuilder();

    private ScenarioText(Scenario scenario, boolean comments, @Nullable Notes notes) {
        this.notes = notes;
        this.scenario = scenario;
        this.comments = comments;
    }

    /** Every key that has an effect, with absolute paths, so that the text loads to an equal scenario from anywhere. With comments it is for editing, so {@code observed} is among them. */
    public static String yaml(Scenario scenario, boolean comments) {
        return new ScenarioText(scenario, comments, null).write();
    }

    /**
     * Only the keys that are shown, each under its note if it has one. A file in that folder is named relative to it.
     *
     * @param shown whether to write a key or a section
     * @param notes by key or section. The empty key's is the heading
     */
    public static String noted(Scenario scenario, Predicate<String> shown, Map<String, String> notes, Path folder) {
        ScenarioText text = new ScenarioText(scenario, false, new Notes(shown, notes, folder));
        text.note("", "");
        return text.write();
    }

    private String write() {
        out.append(Document.VERSION + ": " + Document.FORMAT_VERSION + "\n");
        members(Settings.SCENARIO, scenario, "", "");
        return out.toString();
    }

    private void note(String key, String indent) {
        String note = notes == null ? "" : notes.byKey().getOrDefault(key, "");
        String margin = indent + "# ";
        // An indented line is a row of a table.
        note.lines()
                .forEach(line -> out.append(line.startsWith(" ") ? margin + line : wrapped(margin + line, margin, ""))
                        .append('\n'));
    }

    /** Breaks a line at spaces that follow {@code after}. */
    private static String wrapped(String line, String indent, String after) {
        int cut = line.length() <= WIDTH ? -1 : line.lastIndexOf(after + " ", WIDTH - after.length());
        return cut <= indent.length()
                ? line.stripTrailing()
                : line.substring(0, cut) + after + "\n"
                        + wrapped(indent + line.substring(cut + after.length() + 1), indent, after);
    }

    /** Such as {@code 1h30m}, to the millisecond. */
    public static String duration(Duration duration) {
        return Measure.write(duration);
    }

    /** Such as {@code 2016-03-10 07:25}, with seconds where there are any. */
    public static String time(LocalDateTime time) {
        return Leaf.write(time);
    }

    /** Of a second on the clock of a {@link TripTable}. */
    public static String time(long second) {
        return time(TripTable.timeOf(second));
    }

    private void members(Shape.Section section, Object record, String key, String indent) {
        for (Shape.Member member : section.members()) {
            String inner = Shape.join(key, member.name());
            if (Moot.in(scenario, inner) || (notes != null && !notes.shown().test(inner))) {
                continue;
            }
            if (key.isEmpty() && (comments || !(member.shape() instanceof Leaf))) {
                out.append('\n');
            }
            if (comments && !member.doc().isEmpty()) {
                out.append(indent).append("# ").append(member.doc()).append('\n');
            }
            int start = out.length();
            field(member.name(), member.shape(), member.valueIn(record), inner, indent);
            if (comments && inner.equals("observed")) {
                String block = out.substring(start).replaceAll("(?m)^", "# ");
                out.replace(
                        start,
                        out.length(),
                        "# They hold only for the market as it is here, so they are commented out.\n" + block);
            }
        }
    }

    private void field(String name, Shape shape, @Nullable Object value, String key, String indent) {
        note(key, indent);
        int start = out.length();
        out.append(indent).append(quoted(name)).append(':');
        if (value == null) {
            out.append(" null\n");
        } else if (notes != null
                && value instanceof Path file
                && file.startsWith(notes.folder())
                && !file.equals(notes.folder())) {
            out.append(' ')
                    .append(quoted(notes.folder().relativize(file).toString()))
                    .append('\n');
        } else if (notes != null && shape instanceof Leaf leaf && leaf.isList()) {
            out.append(' ').append(leaf.write(value));
            out.replace(start, out.length(), wrapped(out.substring(start), indent + "  ", ",") + "\n");
        } else if (shape instanceof Leaf leaf) {
            boolean usersOwn = value instanceof String || value instanceof Path;
            out.append(' ')
                    .append(usersOwn ? quoted(leaf.write(value)) : leaf.write(value))
                    .append('\n');
        } else if (shape instanceof Shape.Section section) {
            out.append('\n');
            members(section, value, key, indent + "  ");
        } else if (shape instanceof Shape.Named named && value instanceof Map<?, ?> map) {
            out.append(map.isEmpty() ? " {}\n" : "\n");
            map.keySet().stream()
                    .sorted(Comparator.comparingInt(each -> notes == null ? 0 : digitsAtEnd(each.toString())))
                    .forEach(each ->
                            field(each.toString(), named.element(), map.get(each), key + "." + each, indent + "  "));
        } else if (value instanceof List<?> changes) {
            out.append(changes.isEmpty() ? " {}\n" : "\n");
            changes.forEach(change -> change((Change) change));
        }
    }

    /** So that z9 comes before z10. */
    private static int digitsAtEnd(String name) {
        return name.length() - name.replaceAll("\\d+$", "").length();
    }

    private void change(Change change) {
        out.append("  ").append(duration(change.at())).append(":\n");
        change.values().forEach((key, value) -> field(key, Settings.SCENARIO.leaf(key), value, key, "    "));
    }

    /** As YAML that reads back as that very text. */
    public static String quoted(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        return text.codePoints().mapToObj(ScenarioText::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    private static String escaped(int c) {
        if (c == '"' || c == '\\') {
            return "\\" + (char) c;
        }
        if (!Character.isBmpCodePoint(c)) {
            return String.format("\\U%08x", c);
        }
        boolean printable = !UserText.isControl(c) && Character.isDefined(c) && !Character.isSurrogate((char) c);
        return printable ? Character.toString(c) : String.format("\\u%04x", c);
    }
}
