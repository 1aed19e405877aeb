package dev.flagfall.simulation.fork;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A deep copy. All that can be reached from an object is copied, unless it is known never to change, and what cannot be
 * copied is refused by name. The original is only read, so many threads may copy it at once.
 */
public final class Copier {
    private final Function<Object, @Nullable Object> substitutes;
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>(1 << 12);

    /** An object is made first and filled later, so cycles and long chains need no recursion. */
    private final Deque<Filling> unfilled = new ArrayDeque<>();

    /** These compare their elements, and so come last, when those are whole. */
    private final Deque<Runnable> uncollected = new ArrayDeque<>();

    private interface Filling {
        void run() throws ReflectiveOperationException;
    }

    private Copier(Function<Object, @Nullable Object> substitutes) {
        this.substitutes = substitutes;
    }

    /** Asks {@code substitutes} once for what is to stand in each object's place. Null has it copied. */
    @SuppressWarnings("unchecked") // A copy is of its original's class.
    public static <T> T copy(T root, Function<Object, @Nullable Object> substitutes) {
        Copier copier = new Copier(substitutes);
        try {
            T copy = (T) Objects.requireNonNull(copier.of(root));
            while (!copier.unfilled.isEmpty()) {
                copier.unfilled.pop().run();
            }
            copier.uncollected.forEach(Runnable::run);
            return copy;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private @Nullable Object of(@Nullable Object original) throws ReflectiveOperationException {
        if (original == null) {
            return null;
        }
        Layout layout = Layout.OF.get(original.getClass());
        if (layout == Layout.Plain.KEPT) {
            return original;
        }
        Object copy = copies.get(original);
        if (copy == null) {
            copy = substitutes.apply(original);
            copy = copy == null ? made(original, layout) : copy;
            copies.put(original, copy);
        }
        return copy;
    }

    private Object made(Object original, Layout layout) throws ReflectiveOperationException {
        if (layout instanceof Layout.Built built) {
            return built(original, built);
        } else if (layout instanceof Layout.Filled filled) {
            Object copy = filled.blank().newInstance();
            unfilled.push(() -> {
                for (Field field : filled.fields()) {
                    field.set(copy, of(field.get(original)));
                }
            });
            return copy;
        }
        return layout == Layout.Plain.ARRAY ? array(original) : container(original);
    }

    /** One with nothing in it that can change is its own copy. */
    private Object built(Object original, Layout.Built layout) throws ReflectiveOperationException {
        Object[] parts = new Object[layout.fields().size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = layout.fields().get(i).get(original);
        }
        return replace(parts) ? layout.constructor().newInstance(parts) : original;
    }

    /** Puts each one's copy in its place, and tells whether any is another object. */
    @SuppressWarnings("ReferenceEquality")
    private boolean replace(@Nullable Object[] parts) throws ReflectiveOperationException {
        boolean changed = false;
        for (int i = 0; i < parts.length; i++) {
            Object copy = of(parts[i]);
            changed |= copy != parts[i];
            parts[i] = copy;
        }
        return changed;
    }

    private Object array(Object original) {
        int length = Array.getLength(original);
        Object copy = Array.newInstance(original.getClass().getComponentType(), length);
        System.arraycopy(original, 0, copy, 0, length);
        if (copy instanceof Object[] elements) {
            unfilled.push(() -> replace(elements));
        }
        return copy;
    }

    @SuppressWarnings("unchecked") // Copies are of the classes that the comparator took.
    private Object container(Object original) throws ReflectiveOperationException {
        String name = original.getClass().getName();
        if (name.startsWith("java.util.ImmutableCollections$") && original instanceof List<?> list) {
            Object[] elements = list.toArray();
            return replace(elements) ? Arrays.stream(elements).toList() : original;
        } else if (original instanceof BitSet bits) {
            return BitSet.valueOf(bits.toLongArray());
        } else if (original instanceof ArrayList<?> list) {
            return collected(list, new ArrayList<>(list.size()));
        } else if (original instanceof ArrayDeque<?> deque) {
            return collected(deque, new ArrayDeque<>());
        } else if (original instanceof LinkedHashSet<?> set) {
            return collected(set, new LinkedHashSet<>());
        } else if (original instanceof TreeSet<?> set) {
            return collected(set, new TreeSet<>(((TreeSet<Object>) set).comparator()));
        } else if (original instanceof PriorityQueue<?> queue) {
            return collected(queue, new PriorityQueue<>(((PriorityQueue<Object>) queue).comparator()));
        } else if (original instanceof TreeMap<?, ?> map) {
            return collected(map, new TreeMap<>(((TreeMap<Object, ?>) map).comparator()));
        } else if (original instanceof Map<?, ?> map
                && (map instanceof LinkedHashMap || name.startsWith("java.util.ImmutableCollections$"))) {
            return collected(map, new LinkedHashMap<>());
        }
        throw new IllegalStateException(
                "a fork cannot copy a " + name + ": use a plain collection, or mark what holds it as @Shared");
    }

    private Object collected(Collection<?> original, Collection<Object> copy) {
        Object[] elements = original.toArray();
        unfilled.push(() -> replace(elements));
        uncollected.push(() -> copy.addAll(Arrays.asList(elements)));
        return copy;
    }

    private Object collected(Map<?, ?> original, Map<Object, Object> copy) {
        List<Object> pairs = new ArrayList<>();
        original.forEach((key, value) -> {
            pairs.add(key);
            pairs.add(value);
        });
        Object[] elements = pairs.toArray();
        unfilled.push(() -> replace(elements));
        uncollected.push(() -> {
            for (int i = 0; i < elements.length; i += 2) {
                copy.put(elements[i], elements[i + 1]);
            }
        });
        return copy;
    }
}
