package dev.flagfall.config.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The scenarios that ship with flagfall. */
public final class BuiltIns {
    private static final List<String> NAMES =
            List.of("hangzhou", "hangzhou-steady", "hangzhou-patient", "hangzhou-live", "metropolis");

    private BuiltIns() {}

    /** In display order. */
    public static List<String> names() {
        return NAMES;
    }

    static Optional<String> find(String name) {
        return NAMES.stream().filter(name::equalsIgnoreCase).findFirst();
    }

    static String text(String name) {
        try (InputStream resource = Objects.requireNonNull(BuiltIns.class.getResourceAsStream(name + ".yaml"))) {
            return new String(resource.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
