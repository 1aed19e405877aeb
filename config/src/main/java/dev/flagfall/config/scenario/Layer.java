package dev.flagfall.config.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The settings of one file or option, matched with the keys of a root record, and the mistakes among them. */
final class Layer {
    static final int LONGEST_NAME = 40;
    private static final Pattern SECTION_NAME = Pattern.compile("[A-Za-z][\\w-]{0," + (LONGEST_NAME - 1) + "}");
    private static final Pattern VALUE_NAME = Pattern.compile("[A-Za-z][\\w.-]{0,99}");

    private static final Range CHANGE_TIMES = Range.of(Measure.DURATION, "0", Run.LONGEST);
    private static final String NO_LEVER =
            "cannot change during a run; fleet sizes, fares, driver shares, wages, penalties, compensation, demand.perMinute, the scales of demand and background traffic, and most keys of dispatch and relocation can";

    private final Shape.Section root;
    private final Path folder;
    private final List<Setting> settings = new ArrayList<>();
    private final List<Mistake> mistakes = new ArrayList<>();
    private final Map<String, Leaf> leaves = new TreeMap<>();
    private final Map<String, Integer> lines = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private Layer(Shape.Section root, Path folder) {
        this.root = root;
        this.folder = folder;
    }

    static Layer of(Shape.Section root, Document document, int index) {
        Layer layer = new Layer(root, document.folder());
        Origin origin = new Origin(index, document.source(), 0, false);
        if (document.body() instanceof Tree.Mapping mapping) {
            layer.fields(root, "", mapping, origin);
        } else {
            layer.refuse(origin, "", "expected lines of KEY: VALUE, found " + describe(document.body()));
        }
        // Order has no meaning in a file, so a null clears only what is inherited.
        layer.settings.sort(Comparator.comparing(Setting::isSet));
        return layer;
    }

    /** Each assignment is {@code KEY=VALUE}, and a later one wins. */
    static Layer of(Shape.Section root, List<String> assignments, Origin origin) {
        return of(root, assignments, origin, Path.of(""));
    }

    static Layer of(Shape.Section root, List<String> assignments, Origin origin, Path folder) {
        Layer layer = new Layer(root, folder);
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 1) {
                layer.refuse(origin, "", "expected KEY=VALUE, found " + UserText.quoted(assignment));
                continue;
            }
            String text = assignment.substring(equals + 1).strip();
            Tree value = text.isEmpty() || text.equalsIgnoreCase("null") ? new Tree.Null() : new Tree.Text(text);
            layer.descend(root, "", assignment.substring(0, equals).strip(), value, origin);
        }
        return layer;
    }

    /** The entries come from one file, or from options. */
    static Layer of(Shape.Section root, List<Entry> entries, int index) {
        Layer layer = new Layer(root, entries.isEmpty() ? Path.of("") : entries.get(0).folder);
        for (Entry entry : entries) {
            Origin at = entry.origin;
            layer.descend(root, "", entry.key(), entry.value, new Origin(index, at.source(), at.line(), at.option()));
        }
        return layer;
    }

    /** Those that were given a value, good or bad, by key. */
    Map<String, Leaf> leaves() {
        return leaves;
    }

    List<Setting> settings() {
        return settings;
    }

    List<Mistake> mistakes() {
        return mistakes;
    }

    private void fields(Shape shape, String key, Tree.Mapping mapping, Origin origin) {
        Map<String, Integer> sections = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Tree.Field field : mapping.fields()) {
            Origin here = origin.at(field.line());
            if (field.value() instanceof Tree.Mapping) {
                checkOnce(sections, field.name(), Shape.join(key, field.name()), here);
            }
            descend(shape, key, field.name(), field.value(), here);
        }
    }

    /** Follows {@code dotted} down from {@code shape}, whose own key is {@code key}. */
    private void descend(Shape shape, String key, String dotted, Tree value, Origin origin) {
        if (shape instanceof Shape.Changes) {
            change(key, dotted, value, origin);
            return;
        }
        int dot = dotted.indexOf('.');
        String name = dot < 0 ? dotted : dotted.substring(0, dot);
        Shape.Member member =
                shape instanceof Shape.Section section ? section.member(name).orElse(null) : null;
        String innerKey = Shape.join(key, member == null ? name : member.name());
        Shape inner;
        if (member != null) {
            inner = member.shape();
        } else if (!(shape instanceof Shape.Named named)) {
            refuse(origin, Shape.join(key, dotted), UnknownKey.explain(root, shape, key, dotted));
            return;
        } else if (named.element() instanceof Leaf leaf) {
            namedValue(leaf, key, dotted, value, origin);
            return;
        } else if (!SECTION_NAME.matcher(name).matches()) {
            refuse(
                    origin,
                    innerKey,
                    "expected a name of a letter and then letters, digits, _ or -, at most " + LONGEST_NAME
                            + " characters");
            return;
        } else if (dot < 0 && value instanceof Tree.Null) {
            set(innerKey, Setting.Mark.REMOVED, origin);
            return;
        } else {
            inner = named.element();
            if (dot >= 0 || value instanceof Tree.Mapping || value instanceof Tree.Blank) {
                settings.add(new Setting(innerKey, Setting.Mark.PRESENT, origin));
            }
        }
        if (dot >= 0) {
            descend(inner, innerKey, dotted.substring(dot + 1), value, origin);
        } else if (inner instanceof Leaf leaf) {
            value(leaf, innerKey, value, origin);
        } else {
            section(inner, innerKey, value, origin);
        }
    }

    /** After its time, which may have a decimal point, a change has the keys of the root. */
    private void change(String key, String dotted, Tree value, Origin origin) {
        if (!key.equals(Change.KEY)) {
            refuse(origin, key, NO_LEVER);
            return;
        }
        String[] parts = dotted.split("\\.(?!\\d)", 2);
        try {
            String timed = Shape.join(
                    key, Measure.DURATION.write(CHANGE_TIMES.read(parts[0]).doubleValue()));
            if (parts.length == 2) {
                descend(root, timed, parts[1], value, origin);
            } else if (value instanceof Tree.Sequence || value instanceof Tree.Text) {
                refuse(origin, timed, "expected levers and their values, found " + describe(value));
            } else {
                section(root, timed, value, origin);
            }
        } catch (BadValue e) {
            refuse(origin, key, e.reason());
        }
    }

    private static boolean isInChange(String key) {
        return key.startsWith(Change.KEY + ".") && key.indexOf('.', Change.KEY.length() + 1) > 0;
    }

    private void section(Shape shape, String key, Tree value, Origin origin) {
        if (value instanceof Tree.Mapping mapping) {
            fields(shape, key, mapping, origin);
        } else if (value instanceof Tree.Null) {
            set(key, Setting.Mark.UNSET, origin);
        } else if (!(value instanceof Tree.Blank)) {
            String keys = shape instanceof Shape.Section section
                    ? "the keys " + String.join(", ", section.names())
                    : "a key for each " + (shape instanceof Shape.Changes ? "time, such as 2h" : "name");
            refuse(origin, key, "expected a section with " + keys + ", found " + describe(value));
        }
    }

    /** The names of values keep their dots, so nested maps only lengthen the name. */
    private void namedValue(Leaf leaf, String key, String name, Tree value, Origin origin) {
        if (!VALUE_NAME.matcher(name).matches()) {
            refuse(
                    origin,
                    Shape.join(key, name),
                    "expected a name of a letter and then letters, digits, dots, _ or -, at most 100 characters");
        } else if (value instanceof Tree.Mapping mapping) {
            for (Tree.Field field : mapping.fields()) {
                namedValue(leaf, key, Shape.join(name, field.name()), field.value(), origin.at(field.line()));
            }
        } else {
            value(leaf, Shape.join(key, name), value, origin);
        }
    }

    private void value(Leaf leaf, String key, Tree value, Origin origin) {
        leaves.put(key, leaf);
        Object read = Setting.Mark.REFUSED;
        try {
            if (isInChange(key) && !leaf.key().lever()) {
                refuse(origin, key, NO_LEVER);
            } else if (value instanceof Tree.Text text) {
                read = leaf.read(text.text(), folder);
            } else if (value instanceof Tree.Sequence list && (leaf.isList() || leaf.isPrice())) {
                read = leaf.read(list.items().stream()
                        .map(item -> item instanceof Tree.Text text ? text.text() : describe(item))
                        .toList());
            } else if (value instanceof Tree.Null || value instanceof Tree.Blank) {
                read = Setting.Mark.UNSET;
            } else {
                refuse(origin, key, "expected " + leaf.expected() + ", found " + describe(value));
            }
        } catch (BadValue e) {
            refuse(origin, key, e.reason());
        }
        set(key, read, origin);
    }

    private void set(String key, Object value, Origin origin) {
        if (!origin.option()) {
            checkOnce(lines, key, key, origin);
        }
        Setting setting = new Setting(key, value, origin);
        if (isInChange(key) && !setting.isSet()) {
            refuse(origin, key, "a change needs a value");
        } else {
            settings.add(setting);
        }
    }

    private void checkOnce(Map<String, Integer> seen, String name, String key, Origin origin) {
        Integer first = seen.putIfAbsent(name, origin.line());
        if (first != null) {
            refuse(origin, key, "is given twice, first on line " + first);
        }
    }

    private void refuse(Origin origin, String key, String message) {
        mistakes.add(new Mistake(origin, key, message));
    }

    private static String describe(Tree value) {
        if (value instanceof Tree.Text text) {
            return UserText.quoted(text.text());
        } else if (value instanceof Tree.Mapping) {
            return "a map";
        }
        return value instanceof Tree.Sequence ? "a list" : "nothing";
    }
}
