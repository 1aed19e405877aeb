package dev.flagfall.config.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The keys of a scenario that can change while it runs. */
public final class Levers {
    /** A key, with its value as a user would write it. */
    public record Lever(String key, String value, String doc) {}

    private Levers() {}

    public static List<Lever> of(Scenario scenario) {
        List<Lever> levers = new ArrayList<>();
        collect(scenario, Settings.SCENARIO, scenario, "", levers);
        return levers;
    }

    private static void collect(
            Scenario scenario, Shape shape, @Nullable Object value, String key, List<Lever> levers) {
        if (shape instanceof Leaf leaf && leaf.key().lever() && !Moot.in(scenario, key)) {
            // Only dispatch.interval can be unset, and it then follows the step.
            Object effective = Objects.requireNonNullElse(value, scenario.run().step());
            levers.add(new Lever(key, leaf.write(effective), leaf.key().doc()));
        } else if (shape instanceof Shape.Section section && value != null) {
            for (Shape.Member member : section.members()) {
                collect(scenario, member.shape(), member.valueIn(value), Shape.join(key, member.name()), levers);
            }
        } else if (shape instanceof Shape.Named named && value instanceof Map<?, ?> map) {
            map.forEach((name, element) -> collect(scenario, named.element(), element, key + "." + name, levers));
        }
    }
}
