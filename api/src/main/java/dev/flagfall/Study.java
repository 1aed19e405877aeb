package dev.flagfall;

import dev.flagfall.config.scenario.Reach;
import dev.flagfall.config.study.StudySettings;
import java.util.List;

/** A search for the best policy. It is immutable. Its keys are checked when it is run. */
public final class Study {
    final StudySettings settings;

    private Study(StudySettings settings) {
        this.settings = settings;
    }

    /** A built-in's name, or a YAML or JSON file. Throws a {@link BadInputException} if it cannot be read. */
    public static Study load(String nameOrPath) {
        return BadInputException.from(() -> new Study(StudySettings.load(nameOrPath, Reach.ANYWHERE)));
    }

    /** A copy with another value, as for {@code --set}. Its scenario's keys start with {@code scenario.}. */
    public Study with(String key, Object value) {
        return BadInputException.from(() -> new Study(settings.with("with", List.of(key + "=" + value))));
    }
}
