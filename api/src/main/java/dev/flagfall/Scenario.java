package dev.flagfall;

import dev.flagfall.config.scenario.Settings;
import java.util.List;

/** One city, one demand and one policy. It is immutable. Its keys are checked when it is run. */
public final class Scenario {
    final Settings settings;

    private Scenario(Settings settings) {
        this.settings = settings;
    }

    /** A built-in's name, or a YAML or JSON file. Throws a {@link BadInputException} if it cannot be read. */
    public static Scenario load(String nameOrPath) {
        return BadInputException.from(() -> new Scenario(Settings.load(nameOrPath)));
    }

    /** A copy with another value, which is written as for {@code --set}: {@code 835}, {@code "2.5km"} or a list. */
    public Scenario with(String key, Object value) {
        return new Scenario(settings.with("with", List.of(key + "=" + value)));
    }
}
