package dev.flagfall.config.scenario;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The keys of a record type, read once from its components and their {@link Key} annotations. */
sealed interface Shape permits Shape.Section, Shape.Named, Shape.Changes, Leaf {
    /** A copy of {@code whole}, which has this shape, with another value at a key inside it. A name that is new starts from the defaults. */
    default Object with(Object whole, String dotted, Object value) {
        String[] parts = dotted.split("\\.", 2);
        if (this instanceof Named named) {
            Map<Object, Object> copy = new TreeMap<>((Map<?, ?>) whole);
            if (copy.keySet().stream().noneMatch(name -> parts[0].equalsIgnoreCase(name.toString()))) {
                copy.put(parts[0], new Values().bind((Section) named.element()));
            }
            copy.replaceAll((name, old) ->
                    parts[0].equalsIgnoreCase(name.toString()) ? named.element().with(old, parts[1], value) : old);
            return Collections.unmodifiableMap(copy);
        }
        Section section = (Section) this;
        Member target = section.member(parts[0]).orElseThrow();
        Object inner = parts.length == 1
                ? value
                : target.shape().with(Objects.requireNonNull(target.valueIn(whole)), parts[1], value);
        return section.create(section.members().stream()
                .map(member -> member.equals(target) ? inner : member.valueIn(whole))
                .toArray());
    }

    /** The leaf at a key that is known to be inside this shape. */
    default Leaf leaf(String dotted) {
        String[] parts = dotted.split("\\.", 2);
        Shape inner = this instanceof Named named
                ? named.element()
                : ((Section) this).member(parts[0]).orElseThrow().shape();
        return inner instanceof Leaf leaf ? leaf : inner.leaf(parts[1]);
    }

    /** A record. */
    record Section(Constructor<?> constructor, List<Member> members) implements Shape {
        Optional<Member> member(String name) {
            return members.stream()
                    .filter(member -> member.name().equalsIgnoreCase(name))
                    .findFirst();
        }

        List<String> names() {
            return members.stream().map(Member::name).toList();
        }

        Object create(@Nullable Object[] values) {
            try {
                return constructor.newInstance(values);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** A map whose names the user chooses. */
    record Named(Shape element) implements Shape {}

    /** Keys of the root, under times that the user chooses. */
    record Changes() implements Shape {}

    record Member(String name, @Nullable Key key, Shape shape, Method accessor) {
        String doc() {
            return key == null ? "" : key.doc();
        }

        @Nullable
        Object valueIn(Object section) {
            try {
                return accessor.invoke(section);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    static Section of(Class<?> record) {
        List<Member> members = new ArrayList<>();
        List<Class<?>> types = new ArrayList<>();
        for (RecordComponent component : record.getRecordComponents()) {
            Key key = component.getAnnotation(Key.class);
            Shape shape = of(component.getGenericType(), key);
            members.add(new Member(component.getName(), key, shape, component.getAccessor()));
            types.add(component.getType());
        }
        try {
            return new Section(record.getDeclaredConstructor(types.toArray(new Class<?>[0])), List.copyOf(members));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Shape of(Type type, @Nullable Key key) {
        if (type instanceof ParameterizedType list && list.getRawType().equals(List.class)) {
            return list.getActualTypeArguments()[0].equals(Change.class)
                    ? new Changes()
                    : new Leaf(List.class, Objects.requireNonNull(key));
        }
        if (type instanceof ParameterizedType map) {
            return new Named(of(map.getActualTypeArguments()[1], key));
        }
        Class<?> plain = (Class<?>) type;
        return plain.isRecord() ? of(plain) : new Leaf(plain, Objects.requireNonNull(key, "a value needs its @Key"));
    }

    /** The dotted key of {@code name} inside {@code section}, which is empty at the root. */
    static String join(String section, String name) {
        return section.isEmpty() ? name : section + "." + name;
    }
}
