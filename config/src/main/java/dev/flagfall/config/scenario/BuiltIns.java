package dev.flagfall.config.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The scenarios or the studies that ship with flagfall.
 *
 * @param list in display order
 */
public record BuiltIns(String noun, List<String> list) {
    public static final BuiltIns SCENARIOS = new BuiltIns(
            "scenario",
            List.of(
                    "hangzhou",
                    "hangzhou-steady",
                    "hangzhou-patient",
                    "hangzhou-live",
                    "metropolis",
                    "pricing-peak",
                    "pricing-offpeak",
                    "braess",
                    "sioux-falls-modes"));

    public static final BuiltIns STUDIES = new BuiltIns(
            "study",
            List.of(
                    "hangzhou-regulation",
                    "hangzhou-welfare",
                    "hangzhou-steady-regulation",
                    "metropolis-operations",
                    "pricing-static",
                    "pricing-fixed-commission",
                    "pricing-dynamic",
                    "pricing-trips",
                    "braess-subsidy"));

    /** Of the scenarios. */
    public static List<String> names() {
        return SCENARIOS.list;
    }

    /** By name. */
    public Map<String, String> descriptions() {
        Map<String, String> descriptions = new LinkedHashMap<>();
        list.forEach(name -> descriptions.put(
                name, Objects.requireNonNull(Outline.values(text(name)).get("description"))));
        return descriptions;
    }

    /** A scenario's or a study's name, in any letter case. */
    public static Optional<String> find(String name) {
        return all().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    private static List<String> all() {
        return Stream.concat(SCENARIOS.list.stream(), STUDIES.list.stream()).toList();
    }

    /** The end of a message about a name that is not found. */
    String hint(String name) {
        Optional<String> meant = Spelling.closest(name, list).or(() -> Spelling.closest(name, all()));
        return meant.isPresent() ? Spelling.hint(meant) : " (" + String.join(", ", list) + ")";
    }

    static String text(String name) {
        String file = "/dev/flagfall/config/" + (STUDIES.list.contains(name) ? "study/" : "scenario/") + name + ".yaml";
        try (InputStream resource = Objects.requireNonNull(BuiltIns.class.getResourceAsStream(file))) {
            return new String(resource.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
