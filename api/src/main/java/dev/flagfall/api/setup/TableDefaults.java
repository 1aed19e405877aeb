package dev.flagfall.api.setup;

import dev.flagfall.config.scenario.Scenario;
import dev.flagfall.config.scenario.Settings;
import dev.flagfall.simulation.calibration.Calibration.Derived;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What a market leaves unset, where its demand is an origin-destination table, which has no times. */
final class TableDefaults {
    /** These say where in recorded times a run lies. */
    static final Set<String> NEEDLESS = Set.of("demand.from", "run.startTime");

    /** Travelers keep coming while the window's own are followed to their end. */
    private static final Duration FOLLOW_UP = Duration.ofMinutes(30);

    private TableDefaults() {}

    static List<Derived> of(Settings settings, Scenario scenario) {
        List<Derived> derived = new ArrayList<>(List.of(
                new Derived("run.warmUp", "30m", "assumed: the table's flow is steady"),
                new Derived(
                        "run.duration", "1h", "the table is taken as an hour's trips; demand.scale multiplies them")));
        if (scenario.demand().replays()) {
            derived.add(new Derived("demand.resample", "true", "travelers are drawn from the table at random times"));
        }
        derived.removeIf(each -> settings.has(each.key()));
        return derived;
    }

    /** How long the table's trips must go on. Under a profile, any hour of them serves. */
    static Duration span(Scenario scenario) {
        return scenario.demand().replays()
                ? scenario.run().warmUp().plus(scenario.run().duration()).plus(FOLLOW_UP)
                : Duration.ofHours(1);
    }
}
