package dev.flagfall.config.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** Why moving that lever would do nothing in this scenario. */
    static Optional<String> whyIdle(Scenario scenario, String key) {
        if (Moot.in(scenario, key)) {
            return Optional.of("has no effect on trip records; use demand.scale for more or less demand");
        }
        boolean unpaid = scenario.fleets().entrySet().stream()
                .anyMatch(fleet -> fleet.getValue().wage().perKm() == null
                        && key.startsWith("fleets." + fleet.getKey() + ".wage."));
        if (unpaid) {
            return Optional.of("has no effect, because the fleet starts without a wage.perKm");
        }
        if (ZoneKeys.citywide(key).startsWith("relocation.")
                && !scenario.relocation().enabled()) {
            return Optional.of("has no effect, because relocation.enabled is false");
        }
        return key.startsWith("traffic.background.") && !scenario.hasOtherCars()
                ? Optional.of("has no effect, because there is no background traffic, or traffic.speed is constant")
                : Optional.empty();
    }

    /** A zone's lever follows the city's, and the city's {@code dispatch.interval} follows the step. */
    private static String unset(Scenario scenario, String key, List<Lever> earlier) {
        return earlier.stream()
                .filter(lever -> lever.key().equals(ZoneKeys.citywide(key)))
                .map(Lever::value)
                .findFirst()
                .orElse(Measure.write(scenario.run().step()));
    }

    private static void collect(
            Scenario scenario, Shape shape, @Nullable Object value, String key, List<Lever> levers) {
        if (shape instanceof Leaf leaf
                && leaf.key().lever()
                && whyIdle(scenario, key).isEmpty()) {
            levers.add(new Lever(
                    key,
                    value == null ? unset(scenario, key, levers) : leaf.write(value),
                    leaf.key().doc()));
        } else if (shape instanceof Shape.Section section && value != null) {
            for (Shape.Member member : section.members()) {
                collect(scenario, member.shape(), member.valueIn(value), Shape.join(key, member.name()), levers);
            }
        } else if (shape instanceof Shape.Named named && value instanceof Map<?, ?> map) {
            map.forEach((name, element) -> collect(scenario, named.element(), element, key + "." + name, levers));
        }
    }
}
