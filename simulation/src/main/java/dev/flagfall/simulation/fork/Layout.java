package dev.flagfall.simulation.fork;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objenesis.ObjenesisStd;
import org.objenesis.instantiator.ObjectInstantiator;

/** How the objects of one class are copied. */
sealed interface Layout {
    ClassValue<Layout> OF = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            return of(type);
        }
    };

    enum Plain implements Layout {
        /** It never changes. */
        KEPT,
        ARRAY,
        /** A class of the JDK, whose fields are closed to reflection. */
        CONTAINER
    }

    /** A record or a lambda, whose fields only its constructor can set. */
    record Built(Constructor<?> constructor, List<Field> fields) implements Layout {}

    record Filled(ObjectInstantiator<?> blank, List<Field> fields) implements Layout {}

    private static Layout of(Class<?> type) {
        if (type.isArray()) {
            return Plain.ARRAY;
        } else if (neverChanges(type)) {
            return Plain.KEPT;
        } else if (type.getName().startsWith("java.")) {
            return Plain.CONTAINER;
        }
        List<Field> fields = lineage(type)
                .flatMap(each -> Stream.of(each.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .toList();
        fields.forEach(field -> field.setAccessible(true));
        if (fields.isEmpty()) {
            return Plain.KEPT;
        } else if (!type.isRecord() && !type.isHidden()) {
            return new Filled(new ObjenesisStd(false).getInstantiatorOf(type), fields);
        }
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    fields.stream().map(Field::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return new Built(constructor, fields);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean neverChanges(Class<?> type) {
        return Enum.class.isAssignableFrom(type)
                || type.getName().matches("(java\\.time|dev\\.flagfall\\.config)\\..*")
                || type.getName()
                        .matches("java\\.lang\\.(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double)")
                || lineage(type)
                        .flatMap(each -> Stream.concat(Stream.of(each), Stream.of(each.getInterfaces())))
                        .anyMatch(each -> each.isAnnotationPresent(Shared.class));
    }

    private static Stream<Class<?>> lineage(Class<?> type) {
        return Stream.<@Nullable Class<?>>iterate(type, each -> each != null, Class::getSuperclass);
    }
}
