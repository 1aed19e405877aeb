package dev.flagfall.config.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The last word of all layers on each key, in any letter case. Copy it before changing one that is shared. */
final class Values {
    private final SortedMap<String, Setting> settings;

    Values() {
        settings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    }

    Values(Values other) {
        settings = new TreeMap<>(other.settings);
    }

    /** Lays a layer on top, and returns the mistakes that only show against what lies below. */
    List<Mistake> apply(Layer layer) {
        List<Mistake> mistakes = new ArrayList<>();
        for (Setting setting : layer.settings()) {
            String key = setting.key();
            if (setting.value() == Setting.Mark.REMOVED && !has(key)) {
                int dot = key.lastIndexOf('.');
                Optional<String> meant = Spelling.closest(key.substring(dot + 1), names(key.substring(0, dot)));
                mistakes.add(new Mistake(setting.origin(), key, "is not there to remove" + Spelling.hint(meant)));
            }
            if (!setting.isSet()) {
                inside(key).replaceAll((inner, old) -> new Setting(inner, Setting.Mark.UNSET, setting.origin()));
            }
            // A named section keeps the spelling and the origin of its first mention.
            if (setting.value() != Setting.Mark.PRESENT || !has(key)) {
                put(setting);
            }
        }
        return mistakes;
    }

    void put(Setting setting) {
        settings.put(setting.key(), setting);
    }

    /** Leaves a key that is set as it is. */
    void fill(Setting setting) {
        if (!has(setting.key())) {
            put(setting);
        }
    }

    /** Forgets a key or a whole section. */
    void drop(String key) {
        settings.remove(key);
        inside(key).clear();
    }

    /** The last word on a key, even if that was to unset it. */
    Optional<Setting> find(String key) {
        return Optional.ofNullable(settings.get(key));
    }

    Collection<Setting> all() {
        return settings.values();
    }

    /** Whether the key, or any key of the section, is set. */
    boolean has(String key) {
        return !given(key).isEmpty();
    }

    /** What is set at or under a key. */
    List<Setting> given(String key) {
        List<Setting> given = new ArrayList<>(inside(key).values());
        find(key).ifPresent(given::add);
        given.removeIf(setting -> !setting.isSet());
        return given;
    }

    /** The names of the sections in a map, such as the fleets. */
    List<String> names(String key) {
        return given(key).stream()
                .filter(setting -> setting.value() == Setting.Mark.PRESENT)
                .map(setting -> setting.key().substring(key.length() + 1))
                .toList();
    }

    /** Builds the root record, with the default wherever a key is unset or its value was refused. */
    Object bind(Shape.Section root) {
        return Objects.requireNonNull(bind(root, ""));
    }

    private @Nullable Object bind(Shape shape, String key) {
        if (shape instanceof Leaf leaf) {
            Setting setting = settings.get(key);
            return setting == null || setting.value() instanceof Setting.Mark ? leaf.fallback() : setting.value();
        }
        if (shape instanceof Shape.Section section) {
            @Nullable Object[] components = new Object[section.members().size()];
            for (int i = 0; i < components.length; i++) {
                Shape.Member member = section.members().get(i);
                components[i] = bind(member.shape(), Shape.join(key, member.name()));
            }
            return section.create(components);
        }
        if (shape instanceof Shape.Changes) {
            return Change.of(given(key));
        }
        Shape element = ((Shape.Named) shape).element();
        Map<String, Object> byName = new TreeMap<>();
        for (Setting setting : given(key)) {
            boolean isEntry = element instanceof Leaf || setting.value() == Setting.Mark.PRESENT;
            Object value = isEntry ? bind(element, setting.key()) : null;
            if (value != null) {
                byName.put(setting.key().substring(key.length() + 1), value);
            }
        }
        return Collections.unmodifiableMap(byName);
    }

    /** A view. The slash is the character after the dot. */
    private SortedMap<String, Setting> inside(String key) {
        return settings.subMap(key + ".", key + "/");
    }
}
